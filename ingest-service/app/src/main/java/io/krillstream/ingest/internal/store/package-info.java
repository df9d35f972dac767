/** The system of record: every revision of every record, and the outbox rows that announce them. */
@NullMarked
package io.krillstream.ingest.internal.store;

import org.jspecify.annotations.NullMarked;
