/** The codes of warnings about files. All are notes. */
@NullMarked
package io.krillstream.ingest.formats.internal.warnings;

import org.jspecify.annotations.NullMarked;
