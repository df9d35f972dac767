/** The commands about echoes. */
@NullMarked
package io.krillstream.cli.internal.commands.acoustics;

import org.jspecify.annotations.NullMarked;
