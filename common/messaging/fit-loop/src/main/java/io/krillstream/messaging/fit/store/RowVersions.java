package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.outbox.Transaction;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether any of some rows has been written or deleted, without reading them. PostgreSQL keeps the transaction that
 * wrote each row in {@code xmin}.
 *
 * @param digests by the SQL that follows {@code from}, which must be our own text
 */
public record RowVersions(Map<String, String> digests) {
    static RowVersions of(Transaction transaction, Set<String> sources) throws SQLException {
        Map<String, String> digests = new HashMap<>();
        for (String source : sources) {
            String sql = "select md5(coalesce(string_agg(xmin::text, ' '), '')) from " + source;
            digests.put(source, transaction.query(sql, row -> row.getString(1)).get(0));
        }
        return new RowVersions(digests);
    }

    /** False may also mean that the rows have only moved. */
    public boolean areCurrent(Transaction transaction) throws SQLException {
        return equals(of(transaction, digests.keySet()));
    }
}
