/** The HTTP interface of ingest. */
@NullMarked
package io.krillstream.ingest.internal.api;

import org.jspecify.annotations.NullMarked;
