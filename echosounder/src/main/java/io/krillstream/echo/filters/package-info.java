/** The seabed and the noise, taken out of a sequence of pings as it slides past. */
@NullMarked
package io.krillstream.echo.filters;

import org.jspecify.annotations.NullMarked;
