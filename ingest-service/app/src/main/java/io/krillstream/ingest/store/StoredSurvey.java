package io.krillstream.ingest.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A survey's current revision and settings. Its row is the lock under which the survey changes. */
@Entity
@Table(name = "survey")
class StoredSurvey {
    @Id
    String name;

    long revision;
    long ledgerRevision;
    String settings;

    StoredSurvey() {}
}
