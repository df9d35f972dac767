/** The system of record: every revision of every record, and the outbox rows that announce them. */
@NullMarked
package io.krillstream.ingest.store;

import org.jspecify.annotations.NullMarked;
