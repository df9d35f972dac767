/** The growth model as a service. */
@NullMarked
package io.krillstream.growth.internal;

import org.jspecify.annotations.NullMarked;
