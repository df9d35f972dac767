package io.krillstream.messaging.kafka;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Sends records to the broker. */
public interface Publisher {
    /** Sends records in order, and returns once the broker has them all. After a failure, none is still queued. */
    void send(List<Outgoing> records) throws InterruptedException, ExecutionException, TimeoutException;

    /** The same, but a send that has to wait is given up as soon as it is no longer this process's turn. */
    default void send(List<Outgoing> records, BooleanSupplier stillOurTurn)
            throws InterruptedException, ExecutionException, TimeoutException {
        send(records);
    }
}
