/** Takes recordings through every step: all at once, or while the sounder writes them. */
@NullMarked
package io.krillstream.echo.run;

import org.jspecify.annotations.NullMarked;
