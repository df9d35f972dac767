package io.krillstream.recruitment.model.internal.density;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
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

    /** Its stratum's share of the area over its share of the hauls. */
    public double of(Haul haul) {
        return areaShare(haul.stratum())
                * sampled.values().stream().mapToInt(List::size).sum()
                / requireNonNull(sampled.get(haul.stratum())).size();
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

    public Optional<Warning> warning() {
        return RecruitmentWarning.STRATA_MISSING.warningIf(
                !missed().isEmpty(),
                () -> "no routine hauls in " + Words.some(missed()) + ", so this is for the other strata only");
    }

    private double area(String stratum) {
        return requireNonNull(areasKm2.get(stratum));
    }
}
