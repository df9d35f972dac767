/** The default filters, which measure noise, bubbles and interference in the recording itself. */
@NullMarked
package io.krillstream.echo.adaptive;

import org.jspecify.annotations.NullMarked;
