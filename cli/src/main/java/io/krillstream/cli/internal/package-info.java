/** The krill command: its subcommands and their options. */
@NullMarked
package io.krillstream.cli.internal;

import org.jspecify.annotations.NullMarked;
