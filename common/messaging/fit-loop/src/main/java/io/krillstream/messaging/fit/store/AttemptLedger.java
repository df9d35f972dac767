package io.krillstream.messaging.fit.store;

import org.jdbi.v3.core.Handle;

/** How often each piece of work has been begun and not ended. */
public record AttemptLedger(Handle handle) {
    /** A count must outlast this process, but not a crash of the database, so its commit need not wait for the disk. */
    public AttemptLedger {
        handle.execute("set local synchronous_commit = off");
    }

    /** Returns the number of this try, from 1. */
    public int begin(String task) {
        return handle.createQuery("""
                insert into attempt (task, tries) values (:task, 1)
                on conflict (task) do update set tries = attempt.tries + 1 returning tries
                """).bind("task", task).mapTo(int.class).one();
    }

    public void set(String task, int tries) {
        handle.createUpdate(tries == 0 ? "delete from attempt where task = :task" : """
                insert into attempt (task, tries) values (:task, :tries)
                on conflict (task) do update set tries = excluded.tries
                """)
                .bind("task", task)
                .bind("tries", tries)
                .execute();
    }
}
