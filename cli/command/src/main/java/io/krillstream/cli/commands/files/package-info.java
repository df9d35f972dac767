/** The commands that check files, and write them for other programs. */
@NullMarked
package io.krillstream.cli.commands.files;

import org.jspecify.annotations.NullMarked;
