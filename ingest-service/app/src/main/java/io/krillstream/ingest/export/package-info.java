/** Reads a survey's stored records back, as they stood at any revision. */
@NullMarked
package io.krillstream.ingest.export;

import org.jspecify.annotations.NullMarked;
