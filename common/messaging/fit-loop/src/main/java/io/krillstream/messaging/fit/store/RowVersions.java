package io.krillstream.messaging.fit.store;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * Tells whether any of some rows has been written or deleted, without reading them. PostgreSQL keeps the transaction
 * that wrote each row in {@code xmin}.
 *
 * @param digests by the SQL that follows {@code from}, which must be our own text
 */
public record RowVersions(Map<String, String> digests) {
    static RowVersions of(Handle handle, Set<String> sources) {
        Map<String, String> digests = new HashMap<>();
        for (String source : sources) {
            String sql = "select md5(coalesce(string_agg(xmin::text, ' '), '')) from " + source;
            digests.put(source, handle.select(sql).mapTo(String.class).one());
        }
        return new RowVersions(digests);
    }

    /** False may also mean that the rows have only moved. */
    public boolean areCurrent(Handle handle) {
        return equals(of(handle, digests.keySet()));
    }
}
