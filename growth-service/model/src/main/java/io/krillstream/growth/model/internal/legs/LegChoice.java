package io.krillstream.growth.model.internal.legs;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the legs to compare: those that the settings name, or else those that are large enough. */
public final class LegChoice {
    private final GrowthSettings settings;
    private final List<Leg> legs;
    private final List<Leg> usable;
    private final long haulsWithoutLeg;
    // The names by which the setting days can mean this unit, the most particular first.
    private final List<String> names;
    private final @Nullable Double givenDays;

    public LegChoice(List<Haul> hauls, Unit unit, GrowthSettings settings) {
        this.names = unit.stratum() == null
                ? List.of(unit.survey())
                : List.of(unit.survey() + "/" + unit.stratum(), unit.survey(), unit.stratum());
        this.givenDays = names.stream()
                .map(settings.days()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.settings = settings;
        Map<String, List<Haul>> byLeg = new TreeMap<>();
        for (Haul haul : hauls) {
            if (haul.leg() != null) {
                byLeg.computeIfAbsent(haul.leg(), name -> new ArrayList<>()).add(haul);
            }
        }
        this.haulsWithoutLeg = hauls.stream().filter(haul -> haul.leg() == null).count();
        this.legs = (settings.legs().isEmpty() ? byLeg.keySet() : settings.legs())
                .stream()
                        .map(name -> Leg.of(name, byLeg.getOrDefault(name, List.of()), settings))
                        .toList();
        List<Leg> large = legs.stream()
                .filter(leg -> leg.whyNotEstimable(settings).isEmpty())
                .toList();
        this.usable = settings.legs().isEmpty() ? inOrder(large) : large;
    }

    /** Why there is no pair to compare, if there is none. */
    public Optional<String> whyNotEstimable() {
        if (legs.isEmpty()) {
            return Optional.of("growth needs two legs, and these hauls have no leg");
        }
        if (legs.size() == 1) {
            return Optional.of("growth needs two legs, and there is only leg "
                    + legs.get(0).name());
        }
        return usable.size() >= 2
                ? Optional.empty()
                : Optional.of(legs.stream()
                        .flatMap(leg -> leg.whyNotEstimable(settings).stream())
                        .collect(Collectors.joining(", and ")));
    }

    /** A joint fit needs the days between all its legs. Without them, the first two are compared. */
    public LegSequence sequence() {
        LegSequence all = new LegSequence(usable, givenDays, settings.classes());
        boolean joint =
                givenDays == null && IntStream.range(0, usable.size() - 1).allMatch(leg -> all.daysAfter(leg) != null);
        return joint ? all : new LegSequence(usable.subList(0, 2), givenDays, settings.classes());
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<String> others = legs.stream()
                .filter(leg -> !sequence().legs().contains(leg))
                .map(Leg::name)
                .toList();
        if (!others.isEmpty()) {
            warnings.add(
                    GrowthWarning.LEGS_LEFT_OUT.warning(
                            "left out leg " + Words.some(others)
                                    + ", which is too small, or lacks the dates for a joint fit. The setting growth.legs chooses the legs"));
        }
        if (haulsWithoutLeg > 0) {
            warnings.add(GrowthWarning.HAULS_WITHOUT_LEG.warning(
                    "left out " + Words.count(haulsWithoutLeg, "haul") + " with no leg"));
        }
        for (String name : givenDays == null ? names : List.<String>of()) {
            settings.days().keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .map(key -> GrowthWarning.DAYS_UNUSED.warning(
                            "growth.days names " + key + ", but the data spell it " + name))
                    .forEach(warnings::add);
        }
        return warnings;
    }

    /** By date if every leg has one, else by name, with "leg 9" before "leg 10". */
    private static List<Leg> inOrder(List<Leg> legs) {
        Comparator<Leg> byName = Comparator.comparing(Leg::name, Names.NATURAL);
        Comparator<Leg> byDate = Comparator.comparing(leg -> requireNonNull(leg.medianDay()));
        boolean dated = legs.stream().allMatch(leg -> leg.medianDay() != null);
        return legs.stream()
                .sorted(dated ? byDate.thenComparing(byName) : byName)
                .toList();
    }
}
