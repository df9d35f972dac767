package io.krillstream.ingest.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One version of a record. A correction or withdrawal ends it, but nothing is deleted. */
@Entity
@Table(name = "survey_record")
class StoredRecord {
    @Id
    UUID id;

    String survey;
    String recordKey;
    String kind;
    String payload;
    long sinceRevision;

    @Nullable
    Long untilRevision;

    StoredRecord() {}
}
