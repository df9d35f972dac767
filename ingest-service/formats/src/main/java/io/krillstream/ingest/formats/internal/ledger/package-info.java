/**
 * What every upload held, and which of those records stand. The server and the command follow the same rules, each over
 * its own {@link io.krillstream.ingest.formats.internal.ledger.Ledger}.
 */
@NullMarked
package io.krillstream.ingest.formats.internal.ledger;

import org.jspecify.annotations.NullMarked;
