/** What every part of the command shares: where it writes, and the errors that it explains. */
@NullMarked
package io.krillstream.cli.terminal;

import org.jspecify.annotations.NullMarked;
