/** The HTTP interface of ingest. */
@NullMarked
package io.krillstream.ingest.api;

import org.jspecify.annotations.NullMarked;
