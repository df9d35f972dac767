package io.krillstream.ingest.internal.store;

import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.Topics;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A survey event that is still to be sent. */
@Entity
@Table(name = "outbox")
class OutboxEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable
    Long id;

    String topic;
    String recordKey;
    String payload;

    OutboxEntry() {}

    OutboxEntry(String survey, CloudEvent event) {
        this.topic = Topics.SURVEYS;
        this.recordKey = survey;
        this.payload = event.toJson();
    }
}
