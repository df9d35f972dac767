/** Numerical tools for the models. Not a public interface. */
@NullMarked
package io.krillstream.statistics.internal;

import org.jspecify.annotations.NullMarked;
