/** Finds the seabed by the shape of its echo and by its continuity. */
@NullMarked
package io.krillstream.echo.seabed;

import org.jspecify.annotations.NullMarked;
