/** Takes recordings through every step: all at once, or while the sounder writes them. */
@NullMarked
package io.krillstream.echo.internal.run;

import org.jspecify.annotations.NullMarked;
