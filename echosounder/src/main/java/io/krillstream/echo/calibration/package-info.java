/** From received power to volume backscattering strength, Sv. */
@NullMarked
package io.krillstream.echo.calibration;

import org.jspecify.annotations.NullMarked;
