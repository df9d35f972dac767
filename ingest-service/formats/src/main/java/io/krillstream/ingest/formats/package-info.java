/** Reads and checks survey files. The ingest service and the command line share these readers. */
@NullMarked
package io.krillstream.ingest.formats;

import org.jspecify.annotations.NullMarked;
