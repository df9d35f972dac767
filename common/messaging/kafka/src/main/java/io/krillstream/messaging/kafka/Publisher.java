package io.krillstream.messaging.kafka;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** The way to the broker. */
public interface Publisher {
    /** Sends records in order, and returns once the broker has confirmed them all. If it throws, it holds none of them. */
    void send(List<Outgoing> records) throws InterruptedException, ExecutionException, TimeoutException;

    /** The same, but a send that has to wait is given up as soon as it is no longer this process's turn. */
    default void send(List<Outgoing> records, BooleanSupplier stillOurTurn)
            throws InterruptedException, ExecutionException, TimeoutException {
        send(records);
    }
}
