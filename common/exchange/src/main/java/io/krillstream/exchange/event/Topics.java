package io.krillstream.exchange.event;

/** The names of the Kafka topics. */
public final class Topics {
    /** Every change to every survey, keyed by survey and kept for ever. */
    public static final String SURVEYS = "krill.surveys.v1";

    /** How far each estimator has come with each survey. Compacted. */
    public static final String PROGRESS = "krill.progress.v1";

    /** The headline figures of every result ever published. */
    public static final String HISTORY = "krill.history.v1";

    /** What each kind of estimate says of itself, keyed by kind. Compacted. */
    public static final String KINDS = "krill.kinds.v1";

    /** Ingest's questions about settings, and the estimators' answers, keyed by kind. Compacted. */
    public static final String SETTINGS_CHECKS = "krill.settings-checks.v1";

    /** Records that a service could not read or send. */
    public static final String DEAD_LETTERS = "krill.dead-letters.v1";

    private Topics() {}

    /** One estimator's current results, keyed by kind and unit. Compacted. */
    public static String results(String kind) {
        return "krill.results." + kind + ".v1";
    }

    /** The units that one estimator has to fit. Compacted. */
    public static String work(String kind) {
        return "krill.work." + kind + ".v1";
    }
}
