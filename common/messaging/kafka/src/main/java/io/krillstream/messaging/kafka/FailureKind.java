package io.krillstream.messaging.kafka;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;

/** Whether the same work could succeed later. Where a failure shows signs of several kinds, the first here stands. */
enum FailureKind {
    /** This process is stopping. The work is left unacknowledged, and comes again after the restart. */
    STOPPING,
    /** A server is away, busy or restarting. This passes by itself. */
    OUTAGE,
    /**
     * A server refuses, as for a wrong password or a missing grant, and an operator can mend that. Unknown errors count
     * here too, because waiting only costs time, while giving up would fail good data.
     */
    REFUSAL,
    /** A bug, or stored data that this release cannot read. It would fail again in the same way. */
    DEFECT;

    // The starts of SQLSTATE codes, from appendix A of the PostgreSQL manual.
    private static final List<String> SQL_OUTAGES = List.of(
            "08", // connection exception
            "25006", // read-only transaction, as on a former primary after a failover
            "25P03", // idle-in-transaction timeout
            "25P04", // transaction timeout
            "40", // serialisation failure or deadlock
            "53", // out of disk, memory or connections
            "55", // lock not available, or object in use or closed
            "57", // cancelled, shutting down or starting up
            "58"); // the server's own input or output failed
    private static final List<String> SQL_DEFECTS = List.of(
            "07", // a value of a type that the driver cannot send
            "21", // cardinality violation
            "22", // data exception
            "23", // integrity constraint violation
            "24", // invalid cursor state
            "42", // syntax error, or no such column or function
            "P0"); // raised by a trigger
    // These look like defects, but are about the whole database and not about any record.
    private static final List<String> SQL_REFUSALS = List.of(
            "42501", // no grant
            "42P01", // no such table, which is also how a schema without a grant looks
            "42P05"); // duplicate prepared statement, as behind a pooler that mixes up sessions

    /**
     * Looks through every cause, because futures, the pool and Jdbi all wrap what they pass on. Suppressed
     * exceptions count too: if the rollback failed as well, the lost connection may be what caused the first failure.
     */
    static FailureKind of(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Throwable> unseen = new ArrayDeque<>(List.of(failure));
        while (!unseen.isEmpty()) {
            Throwable next = unseen.pop();
            if (seen.add(next)) {
                unseen.addAll(List.of(next.getSuppressed()));
                if (next.getCause() != null) {
                    unseen.add(next.getCause());
                }
            }
        }
        return seen.stream()
                .map(FailureKind::ofOne)
                .min(Comparator.naturalOrder())
                .orElse(DEFECT);
    }

    boolean canPass() {
        return this == OUTAGE || this == REFUSAL;
    }

    private static FailureKind ofOne(Throwable failure) {
        if (failure instanceof InterruptedException) {
            return STOPPING;
        }
        if (failure instanceof SQLException sql) {
            return ofSqlState(sql.getSQLState());
        }
        if (failure instanceof RetriableException || failure instanceof TimeoutException) {
            return OUTAGE;
        }
        // The client's other failures are about credentials, access lists, limits, or too few brokers for a topic.
        return failure instanceof KafkaException && !(failure instanceof InvalidTopicException) ? REFUSAL : DEFECT;
    }

    private static FailureKind ofSqlState(@Nullable String state) {
        // The pool gives no state when it times out, or has closed a broken connection. The server always gives one.
        if (state == null || state.isEmpty() || SQL_OUTAGES.stream().anyMatch(state::startsWith)) {
            return OUTAGE;
        }
        return SQL_DEFECTS.stream().anyMatch(state::startsWith) && !SQL_REFUSALS.contains(state) ? DEFECT : REFUSAL;
    }
}
