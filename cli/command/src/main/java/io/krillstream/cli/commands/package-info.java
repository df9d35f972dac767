/** The subcommands, in a package for each subject. */
@NullMarked
package io.krillstream.cli.commands;

import org.jspecify.annotations.NullMarked;
