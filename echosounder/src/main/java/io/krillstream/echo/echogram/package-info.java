/** A picture of the echoes, with what was made of them. */
@NullMarked
package io.krillstream.echo.echogram;

import org.jspecify.annotations.NullMarked;
