/** Between a user's files and options, and the processing of echoes. */
@NullMarked
package io.krillstream.cli.echo;

import org.jspecify.annotations.NullMarked;
