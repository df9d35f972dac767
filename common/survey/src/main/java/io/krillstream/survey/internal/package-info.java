/** Helpers shared by Krillstream's own modules. Not a public interface. */
@NullMarked
package io.krillstream.survey.internal;

import org.jspecify.annotations.NullMarked;
