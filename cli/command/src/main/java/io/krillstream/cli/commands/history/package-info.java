/** The commands that show a survey's changes, and take them back. */
@NullMarked
package io.krillstream.cli.commands.history;

import org.jspecify.annotations.NullMarked;
