package io.krillstream.growth.model.internal.legs;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.season.LegOrder;
import io.krillstream.survey.season.Season;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the legs to compare: those that the settings name, or else those that are large enough, in order of time. */
public final class LegChoice {
    // A reference day is a median, so days that are counted otherwise may differ from it a little.
    private static final double DAYS_OF_SLACK = 2;
    private static final double SHARE_OF_SLACK = 0.1;

    private final Unit unit;
    private final GrowthSettings settings;
    private final Map<String, Leg> legs = new LinkedHashMap<>();
    private final List<String> large;
    private final Optional<List<String>> order;
    private final long haulsWithoutLeg;

    public LegChoice(List<Haul> hauls, Unit unit, GrowthSettings settings) {
        this.unit = unit;
        this.settings = settings;
        Map<String, List<Haul>> byLeg = hauls.stream()
                .filter(haul -> haul.leg() != null)
                .collect(Collectors.groupingBy(haul -> requireNonNull(haul.leg()), TreeMap::new, Collectors.toList()));
        this.haulsWithoutLeg = hauls.stream().filter(haul -> haul.leg() == null).count();
        (settings.legs().isEmpty() ? byLeg.keySet() : settings.legs())
                .forEach(name -> legs.put(name, Leg.of(name, byLeg.getOrDefault(name, List.of()), settings)));
        this.large = legs.values().stream()
                .filter(leg -> leg.whyNotEstimable(settings).isEmpty())
                .map(Leg::name)
                .toList();
        this.order = settings.legs().isEmpty()
                ? LegOrder.of(large, name -> Season.medianDate(byLeg.getOrDefault(name, List.of())))
                : Optional.of(large);
    }

    /** Why there is no pair to compare, if there is none. */
    public Optional<String> whyNotEstimable() {
        if (legs.size() < 2) {
            return Optional.of("growth needs two legs, and "
                    + (legs.isEmpty()
                            ? "these hauls have no leg"
                            : "there is only leg " + String.join("", legs.keySet())));
        }
        if (large.size() < 2) {
            return Optional.of(legs.values().stream()
                    .flatMap(leg -> leg.whyNotEstimable(settings).stream())
                    .collect(Collectors.joining(", and ")));
        }
        return order.isPresent()
                ? Optional.empty()
                : Optional.of("the order of legs " + Words.some(large) + " is unknown. Give dates, or set growth.legs");
    }

    /** A joint fit needs the days between all its legs. Without them, the first two are compared. */
    public LegSequence sequence(Consumer<Warning> warn) {
        List<Leg> all = order.orElseThrow().stream().map(legs::get).toList();
        Double givenDays = givenDays(all.get(0).daysUntil(all.get(1)), warn);
        boolean joint = givenDays == null
                && IntStream.range(1, all.size()).allMatch(i -> all.get(i - 1).daysUntil(all.get(i)) != null);
        List<Leg> chosen = joint ? all : all.subList(0, 2);
        List<String> others = legs.values().stream()
                .filter(leg -> !chosen.contains(leg))
                .map(Leg::name)
                .toList();
        if (!others.isEmpty()) {
            warn.accept(
                    GrowthWarning.LEGS_LEFT_OUT.warning(
                            "left out leg " + Words.some(others)
                                    + ", which is too small, or lacks the dates for a joint fit. The setting growth.legs chooses the legs"));
        }
        if (haulsWithoutLeg > 0) {
            warn.accept(GrowthWarning.HAULS_WITHOUT_LEG.warning(
                    "left out " + Words.count(haulsWithoutLeg, "haul") + " with no leg"));
        }
        return new LegSequence(chosen, givenDays, settings.classes());
    }

    /** Days that are given for a stratum alone may be meant for another survey, so they yield to the dates. */
    private @Nullable Double givenDays(@Nullable Double dated, Consumer<Warning> warn) {
        Optional<Double> ofSurvey = daysOf(unit.survey() + "/" + unit.stratum()).or(() -> daysOf(unit.survey()));
        Double given = ofSurvey.or(() -> daysOf(unit.stratum())).orElse(null);
        if (given == null
                || dated == null
                || Math.abs(given - dated) <= Math.max(DAYS_OF_SLACK, SHARE_OF_SLACK * dated)) {
            return given;
        }
        warn.accept(GrowthWarning.DAYS_CONTRADICT_DATES.warning("growth.days gives " + Words.plain(given)
                + " days, and the hauls' dates give " + Words.plain(dated)
                + (ofSurvey.isPresent()
                        ? ". The setting is used"
                        : ". The dates are used, unless its key is SURVEY/STRATUM")));
        return ofSurvey.orElse(null);
    }

    private Optional<Double> daysOf(@Nullable String name) {
        return settings.days().keySet().stream()
                .filter(key -> key.equalsIgnoreCase(name))
                .findFirst()
                .map(settings.days()::get);
    }
}
