/** Simrad's EK60 and EK80 files, as a stream of calibrated pings and fixes. */
@NullMarked
package io.krillstream.echo.raw;

import org.jspecify.annotations.NullMarked;
