package io.krillstream.survey;

import io.krillstream.survey.internal.packed.PackedIntervals;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The records of one survey, or some of them, in an order that does not depend on how they arrived. */
public record Survey(
        String name, List<Haul> hauls, List<AcousticInterval> intervals, List<Stratum> strata, Ancillary ancillary) {
    private static final Comparator<Haul> HAUL_ORDER =
            Comparator.comparing(Haul::leg, Names.ORDER).thenComparing(Haul::haul);

    public Survey {
        hauls = hauls.stream().sorted(HAUL_ORDER).toList();
        intervals = PackedIntervals.of(intervals);
        strata = strata.stream().sorted(Comparator.comparing(Stratum::stratum)).toList();
    }

    /** A survey with no ancillary records. */
    public Survey(String name, List<Haul> hauls, List<AcousticInterval> intervals, List<Stratum> strata) {
        this(name, hauls, intervals, strata, Ancillary.NONE);
    }

    /** Sorts records into surveys, by name. Of two records with one key, the later stands. */
    public static List<Survey> group(Collection<? extends SurveyRecord> records) {
        Map<String, Map<String, SurveyRecord>> surveys = new TreeMap<>();
        for (SurveyRecord record : records) {
            surveys.computeIfAbsent(record.survey(), name -> new HashMap<>()).put(record.key(), record);
        }
        return surveys.entrySet().stream()
                .map(survey -> of(survey.getKey(), survey.getValue().values()))
                .toList();
    }

    /** One survey, from records with distinct keys. */
    public static Survey of(String name, Collection<? extends SurveyRecord> records) {
        return new Survey(
                name,
                only(Haul.class, records),
                only(AcousticInterval.class, records),
                only(Stratum.class, records),
                Ancillary.of(records));
    }

    /** The hauls that were made with a net, which leaves out diet samples. */
    public List<Haul> netHauls() {
        return hauls.stream().filter(haul -> haul.trawlType() != TrawlType.DIET).toList();
    }

    /** This survey's hauls that pass a test, and nothing else. */
    public Survey onlyHauls(Predicate<Haul> wanted) {
        return new Survey(name, hauls.stream().filter(wanted).toList(), List.of(), List.of());
    }

    /** The records of every kind. */
    public List<SurveyRecord> records() {
        return Stream.<List<? extends SurveyRecord>>of(hauls, intervals, strata, ancillary.records())
                .<SurveyRecord>flatMap(List::stream)
                .toList();
    }

    static <R> List<R> only(Class<R> type, Collection<? extends SurveyRecord> records) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
