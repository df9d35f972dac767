/** The commands that estimate in this process. */
@NullMarked
package io.krillstream.cli.commands.estimate;

import org.jspecify.annotations.NullMarked;
