/** Simrad's EK60 and EK80 files, as a stream of calibrated pings and fixes. */
@NullMarked
package io.krillstream.echo.internal.raw;

import org.jspecify.annotations.NullMarked;
