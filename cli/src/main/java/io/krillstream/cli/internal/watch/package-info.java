/** The ship's sender: from a folder of growing files, through a spool on disk, over a link that keeps dropping. */
@NullMarked
package io.krillstream.cli.internal.watch;

import org.jspecify.annotations.NullMarked;
