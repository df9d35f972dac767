package io.krillstream.ingest.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** An upload that was accepted, kept so that a retry gets the same answer and changes nothing. */
@Entity
@Table(name = "upload")
class StoredUpload {
    @Id
    String id;

    String digest;

    @Nullable
    String receipt;

    StoredUpload() {}
}
