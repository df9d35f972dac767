/** Talking to the person at the keyboard. */
@NullMarked
package io.krillstream.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
