/** The transactional outbox: what a service must publish is stored with the change that caused it, and sent after. */
@NullMarked
package io.krillstream.messaging.outbox;

import org.jspecify.annotations.NullMarked;
