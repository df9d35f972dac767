/** Transactions of Hibernate Reactive, for code that runs step by step on a worker thread. */
@NullMarked
package io.krillstream.ingest.database;

import org.jspecify.annotations.NullMarked;
