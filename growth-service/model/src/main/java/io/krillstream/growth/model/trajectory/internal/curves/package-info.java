/** Growth curves, fitted by least squares to the lengths after each moult. */
@NullMarked
package io.krillstream.growth.model.trajectory.internal.curves;

import org.jspecify.annotations.NullMarked;
