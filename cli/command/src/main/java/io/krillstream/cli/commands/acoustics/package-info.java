/** The commands about echoes. */
@NullMarked
package io.krillstream.cli.commands.acoustics;

import org.jspecify.annotations.NullMarked;
