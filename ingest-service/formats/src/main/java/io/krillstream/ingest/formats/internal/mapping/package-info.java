/** The rules of a mapping, its command-line options, and drafts of one for a refused file. */
@NullMarked
package io.krillstream.ingest.formats.internal.mapping;

import org.jspecify.annotations.NullMarked;
