/** The recruitment model as a service. */
@NullMarked
package io.krillstream.recruitment.internal;

import org.jspecify.annotations.NullMarked;
