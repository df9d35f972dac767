package io.krillstream.recruitment.model.internal.density;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes hauls count by their stratum's area, and not by how many of them it had. */
public final class AreaWeights {
    private final Map<String, List<Haul>> sampled;
    private final Map<String, Double> areasKm2;

    public AreaWeights(Map<String, List<Haul>> sampled, List<Stratum> strata) {
        this.sampled = sampled;
        this.areasKm2 = strata.stream().collect(Collectors.toMap(Stratum::stratum, Stratum::areaKm2));
    }

    public Optional<String> whyNotEstimable() {
        List<String> unknown = sampled.keySet().stream()
                .filter(stratum -> !areasKm2.containsKey(stratum))
                .toList();
        return sampled.size() < 2 || unknown.isEmpty()
                ? Optional.empty()
                : Optional.of("strata are weighted by area, and there is none for " + Words.some(unknown)
                        + ". Send a strata table");
    }

    /** The stratum's share of the area over its share of the hauls. */
    public double of(String stratum) {
        return areaShare(stratum)
                * sampled.values().stream().mapToInt(List::size).sum()
                / requireNonNull(sampled.get(stratum)).size();
    }

    /** Of the area that was sampled. */
    public double areaShare(String stratum) {
        return sampled.size() < 2
                ? 1
                : area(stratum)
                        / sampled.keySet().stream().mapToDouble(this::area).sum();
    }

    /** The strata that have an area, and no hauls. */
    public List<String> missed() {
        return areasKm2.keySet().stream()
                .filter(stratum -> !sampled.containsKey(stratum))
                .sorted()
                .toList();
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<String> missed = missed();
        if (!missed.isEmpty()) {
            warnings.add(RecruitmentWarning.STRATA_MISSING.warning(
                    "no routine hauls in " + Words.some(missed) + ", so this is for the other strata only"));
        }
        List<String> single = sampled.entrySet().stream()
                .filter(stratum -> stratum.getValue().size() == 1)
                .map(Map.Entry::getKey)
                .toList();
        if (!single.isEmpty()) {
            warnings.add(RecruitmentWarning.SINGLE_HAUL.warning("one haul stands for all of " + Words.some(single)
                    + ", and the bootstrap cannot tell its variance"));
        }
        return warnings;
    }

    private double area(String stratum) {
        return requireNonNull(areasKm2.get(stratum));
    }
}
