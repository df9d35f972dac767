package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.outbox.Transaction;
import java.sql.SQLException;

/** How often each piece of work has been begun and not ended. */
public record AttemptLedger(Transaction transaction) {
    /** Returns the number of this try, from 1. */
    public int begin(String task) throws SQLException {
        needNotReachTheDisk();
        return transaction
                .query(
                        "insert into attempt (task, tries) values (?, 1) on conflict (task) do update set tries = attempt.tries + 1 returning tries",
                        row -> row.getInt(1),
                        task)
                .get(0);
    }

    public void set(String task, int tries) throws SQLException {
        needNotReachTheDisk();
        if (tries == 0) {
            transaction.update("delete from attempt where task = ?", task);
        } else {
            transaction.update(
                    "insert into attempt (task, tries) values (?, ?) on conflict (task) do update set tries = excluded.tries",
                    task,
                    tries);
        }
    }

    /** A count must outlast this process, and need not outlast the database's. */
    private void needNotReachTheDisk() throws SQLException {
        transaction.update("set local synchronous_commit = off");
    }
}
