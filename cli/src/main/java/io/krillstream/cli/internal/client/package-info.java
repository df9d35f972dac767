/** The command's side of the HTTP interface. */
@NullMarked
package io.krillstream.cli.internal.client;

import org.jspecify.annotations.NullMarked;
