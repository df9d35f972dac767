/** The yield model as a service. */
@NullMarked
package io.krillstream.yield.internal;

import org.jspecify.annotations.NullMarked;
