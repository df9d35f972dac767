/** What every service does with Kafka: making topics, sending, and waiting out an outage. */
@NullMarked
package io.krillstream.messaging.kafka;

import org.jspecify.annotations.NullMarked;
