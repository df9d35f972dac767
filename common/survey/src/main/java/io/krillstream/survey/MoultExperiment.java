package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Krill from one catch that were kept until they moulted. */
public record MoultExperiment(String survey, String experiment, List<Moult> moults) implements SurveyRecord {
    private static final Comparator<Moult> ORDER = Comparator.comparing(Moult::date)
            .thenComparingDouble(Moult::lengthMm)
            .thenComparingDouble(Moult::igr)
            .thenComparing(Moult::daysSinceCapture, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Moult::sex, Comparator.nullsFirst(Comparator.naturalOrder()));

    /**
     * One krill's moult.
     *
     * @param lengthMm before the moult
     * @param igr the instantaneous growth rate: growth at the moult, as a fraction of that length
     */
    public record Moult(
            LocalDate date,
            double lengthMm,
            double igr,
            @Nullable Double daysSinceCapture,
            @Nullable Sex sex) {
        public Moult {
            requireNonNull(date, "date");
        }
    }

    public MoultExperiment {
        Names.check(requireNonNull(survey, "survey"), requireNonNull(experiment, "experiment"));
        moults = moults.stream().sorted(ORDER).toList();
    }

    @Override
    public String key() {
        return Names.key("experiment", experiment);
    }
}
