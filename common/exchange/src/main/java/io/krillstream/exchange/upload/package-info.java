/** What ingest answers to an upload. */
@NullMarked
package io.krillstream.exchange.upload;

import org.jspecify.annotations.NullMarked;
