package io.krillstream.survey.internal;

/** A value lies outside a range that holds whatever the other settings are. */
public final class OutOfRangeException extends IllegalArgumentException {
    /**
     * The values that a setting may have.
     *
     * @param max infinite where there is no upper limit
     */
    public record Allowed(String name, double min, boolean includesMin, double max) {
        /** As in "starts must be from 1 to 2000, not 0". */
        public String refusal(String value) {
            return name + " must be " + words() + ", not " + value;
        }

        private String words() {
            if (Double.isFinite(max)) {
                return "from " + Words.plain(min) + " to " + Words.plain(max);
            }
            return (includesMin ? "at least " : "above ") + (min == 0 && !includesMin ? "zero" : Words.plain(min));
        }
    }

    private final transient Allowed allowed;

    OutOfRangeException(Allowed allowed, double value) {
        this(allowed, allowed.refusal(Words.plain(value)));
    }

    OutOfRangeException(Allowed allowed, String message) {
        super(message);
        this.allowed = allowed;
    }

    public Allowed allowed() {
        return allowed;
    }
}
