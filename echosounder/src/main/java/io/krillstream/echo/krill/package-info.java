/** Tells krill from other echoes, and adds them up by interval. */
@NullMarked
package io.krillstream.echo.krill;

import org.jspecify.annotations.NullMarked;
