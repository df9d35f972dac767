/** Writes records and tables in forms that read back unchanged. */
@NullMarked
package io.krillstream.ingest.formats.internal.export;

import org.jspecify.annotations.NullMarked;
