/** What a user says about how echoes are to be processed, and what they are told in return. */
@NullMarked
package io.krillstream.echo.setup;

import org.jspecify.annotations.NullMarked;
