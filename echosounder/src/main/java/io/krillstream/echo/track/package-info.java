/** Where the ship was at each ping, and on which transect. */
@NullMarked
package io.krillstream.echo.track;

import org.jspecify.annotations.NullMarked;
