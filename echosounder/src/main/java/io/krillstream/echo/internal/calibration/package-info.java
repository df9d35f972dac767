/** From received power to volume backscattering strength, Sv. */
@NullMarked
package io.krillstream.echo.internal.calibration;

import org.jspecify.annotations.NullMarked;
