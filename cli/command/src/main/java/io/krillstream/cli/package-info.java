/** The entry point of the krill command. */
@NullMarked
package io.krillstream.cli;

import org.jspecify.annotations.NullMarked;
