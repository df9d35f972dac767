/** A ping as it passes through the filters of either procedure. */
@NullMarked
package io.krillstream.echo.filters;

import org.jspecify.annotations.NullMarked;
