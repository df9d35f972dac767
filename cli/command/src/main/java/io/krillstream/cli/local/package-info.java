/** Reading files and fitting them in this process, with no servers. */
@NullMarked
package io.krillstream.cli.local;

import org.jspecify.annotations.NullMarked;
