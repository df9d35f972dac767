/** Where the ship was at each ping, and on which transect. */
@NullMarked
package io.krillstream.echo.internal.track;

import org.jspecify.annotations.NullMarked;
