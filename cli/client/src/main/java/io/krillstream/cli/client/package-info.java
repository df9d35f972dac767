/** Talks to a running installation over HTTP. */
@NullMarked
package io.krillstream.cli.client;

import org.jspecify.annotations.NullMarked;
