/** Connects a user's files and options to the processing of recordings. */
@NullMarked
package io.krillstream.cli.echo;

import org.jspecify.annotations.NullMarked;
