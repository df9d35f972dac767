package io.krillstream.survey.result;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Names;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** What one result is about. One that spans legs has no leg, and a survey-wide result has no stratum. */
public record Unit(
        String survey, @Nullable String stratum, @Nullable String leg) implements Comparable<Unit> {
    /** What a result across surveys is about. */
    public static final Unit ALL_SURVEYS = new Unit(Names.ALL_SURVEYS, null, null);

    private static final Comparator<Unit> ORDER = Comparator.comparing(Unit::survey)
            .thenComparing(Unit::stratum, Names.ORDER)
            .thenComparing(Unit::leg, Names.ORDER);

    public Unit {
        Names.check(requireNonNull(survey, "survey"), stratum, leg);
    }

    /** A string that no other unit has. */
    public String key() {
        return Names.key(survey, stratum, leg);
    }

    @Override
    public int compareTo(Unit other) {
        return ORDER.compare(this, other);
    }
}
