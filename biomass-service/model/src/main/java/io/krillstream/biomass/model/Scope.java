package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a result covers: one stratum, or those of a survey that can be added up. */
record Scope(
        List<Part> counted,
        NetSample nets,
        boolean wholeSurvey,
        List<BiomassEstimate.Missing> missing,
        List<Warning> warnings,
        Optional<String> lack) {
    static Scope ofStratum(Part part) {
        Optional<String> lack = part.track().isEmpty() ? part.nets().lack() : part.lack();
        return new Scope(
                part.lack().isEmpty() ? List.of(part) : List.of(),
                part.nets(),
                false,
                List.of(),
                part.warnings(),
                lack);
    }

    /** With no acoustics at all, it has the conversion factors of the hauls together. */
    static Scope ofSurvey(List<Part> parts, Function<List<Haul>, NetSample> sample) {
        boolean acoustics = parts.stream().anyMatch(part -> !part.track().isEmpty());
        boolean alone = parts.stream().filter(part -> part.lack().isEmpty()).count() == 1;
        List<Part> counted = new ArrayList<>();
        List<BiomassEstimate.Missing> missing = new ArrayList<>();
        for (Part part : acoustics ? parts : List.<Part>of()) {
            part.lack()
                    .or(() -> part.areaKm2() == null && !alone ? Optional.of("it has no area") : Optional.empty())
                    .ifPresentOrElse(
                            reason -> missing.add(new BiomassEstimate.Missing(part.stratum(), reason)),
                            () -> counted.add(part));
        }
        NetSample nets = sample.apply(Survey.of(
                        "all",
                        (acoustics ? counted : parts)
                                .stream()
                                        .flatMap(part -> part.nets().hauls().stream())
                                        .distinct()
                                        .toList())
                .hauls());
        String named = Words.some(missing.stream()
                .map(stratum -> stratum.stratum() + " (" + stratum.reason() + ")")
                .toList());
        List<Warning> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add(new Warning(
                    "strata_missing",
                    "the total is of " + Words.count(counted.size(), "stratum", "strata") + " only, without " + named));
        }
        counted.forEach(part -> part.warnings()
                .forEach(warning ->
                        warnings.add(new Warning(warning.code(), "in " + part.stratum() + ", " + warning.message()))));
        warnings.addAll(acoustics ? List.of() : nets.warnings());
        return new Scope(
                counted,
                nets,
                true,
                missing,
                warnings,
                !acoustics
                        ? nets.lack()
                        : counted.isEmpty() ? Optional.of("no stratum can be counted: " + named) : Optional.empty());
    }

    boolean hasLengths() {
        return nets.lack().isEmpty() && counted.stream().allMatch(Part::hasLengths);
    }

    boolean isConverted() {
        return !counted.isEmpty() && counted.stream().allMatch(Part::isConverted);
    }

    @Nullable
    Double areaKm2() {
        return counted.isEmpty() || counted.get(0).areaKm2() == null
                ? null
                : counted.stream().mapToDouble(Scope::weight).sum();
    }

    /** The mean over the area; null unless every stratum has NASC. */
    @Nullable
    Double meanNasc() {
        return counted.isEmpty()
                        || !counted.stream().allMatch(part -> part.track().hasNasc())
                ? null
                : counted.stream()
                                .mapToDouble(part ->
                                        weight(part) * part.track().nasc().mean())
                                .sum()
                        / counted.stream().mapToDouble(Scope::weight).sum();
    }

    /** The conversion factor of some classes. Over several strata it is the one that turns mean NASC into density. */
    double conversionFactor(Draw draw, int from, int to) {
        double weights = 0;
        double sum = 0;
        for (int i = 0; counted.size() > 1 && i < counted.size(); i++) {
            Part part = counted.get(i);
            if (!part.isConverted()) {
                return draw.overall().grams(from, to);
            }
            weights += weight(part) * part.mean();
            sum += weight(part) * part.mean() * draw.factors().get(i).grams(from, to);
        }
        return weights > 0 ? sum / weights : draw.overall().grams(from, to);
    }

    /** The data as they are, in the form of a replicate. */
    Draw observed() {
        return new Draw(
                nets.factors(),
                counted.stream().map(part -> part.nets().factors()).toList(),
                counted.stream().map(Part::mean).toList(),
                1);
    }

    /** A stratum's biomass, or its density where it stands alone with no area. */
    static double amount(Part part) {
        return weight(part) * part.densityGm2();
    }

    private static double weight(Part part) {
        return requireNonNullElse(part.areaKm2(), 1.0);
    }
}
