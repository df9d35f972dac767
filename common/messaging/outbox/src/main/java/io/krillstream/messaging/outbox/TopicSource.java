package io.krillstream.messaging.outbox;

import org.jdbi.v3.core.Handle;

/** A service's tables, as the source from which its topics can be filled again. */
public interface TopicSource {
    /** Puts in the outbox all that a reader of this service's topics needs. Readers ignore what they have already. */
    void publishAgain(Handle handle);
}
