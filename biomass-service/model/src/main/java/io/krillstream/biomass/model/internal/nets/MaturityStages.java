package io.krillstream.biomass.model.internal.nets;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.masslaw.SampleMassLaw;
import io.krillstream.biomass.model.internal.masslaw.WeighedKrill;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mass law for each maturity stage with enough weighed krill, since gravid females are heavy for their length. */
public final class MaturityStages {
    // Limits the number of fits if a column has a different label for every krill.
    private static final int MAX_STAGES = 20;

    private record Stage(String name, LengthFrequencies lengths, int weighedKrill, SampleMassLaw massLaw) {}

    private final LengthClasses classes;
    private final List<Stage> stages;

    public MaturityStages(List<Haul> hauls, BiomassSettings settings) {
        this.classes = settings.classes();
        Map<String, Long> counts = hauls.stream()
                .map(haul -> PackedMeasurements.of(haul.measurements()))
                .filter(PackedMeasurements::hasMaturity)
                .flatMap(List::stream)
                .filter(krill -> krill.maturity() != null)
                .collect(Collectors.groupingBy(
                        krill -> requireNonNull(krill.maturity()),
                        TreeMap::new,
                        Collectors.summingLong(Measurement::count)));
        this.stages = Names.commonest(counts, MAX_STAGES).stream()
                .map(name -> stage(name, hauls, settings))
                .toList();
    }

    /** Each stage, against the law of all krill. */
    public List<BiomassEstimate.OfMaturity> describe(MassLaw ofAll) {
        return stages.stream()
                .map(stage -> {
                    MassLaw own = stage.massLaw().law();
                    boolean fitted =
                            stage.massLaw().isFitted() && stage.lengths().krill() > 0;
                    return new BiomassEstimate.OfMaturity(
                            stage.name(),
                            stage.lengths().krill(),
                            stage.weighedKrill(),
                            fitted ? own.a() : null,
                            fitted ? own.b() : null,
                            fitted ? grams(stage, own) / grams(stage, ofAll) : null);
                })
                .toList();
    }

    /**
     * Adds to each class the grams by which its staged krill are heavier than the law of all krill makes them.
     *
     * @param haulWeights how often each haul counts in a mass law; null for the hauls as they were caught
     * @param raisedWeights how often its krill count in the length frequency
     */
    void addExcess(double[] grams, MassLaw ofAll, double @Nullable [] haulWeights, double[] raisedWeights) {
        for (Stage stage : stages) {
            if (stage.massLaw().isFitted()) {
                // A rare stage may have too few krill in a replicate, which need not fail for that.
                MassLaw own = Optional.ofNullable(haulWeights)
                        .flatMap(stage.massLaw()::refit)
                        .orElse(stage.massLaw().law());
                double[] krill = stage.lengths().pooled(raisedWeights);
                for (int j = 0; j < grams.length; j++) {
                    grams[j] += krill[j] == 0
                            ? 0
                            : krill[j] * (own.massG(classes.midpointMm(j)) - ofAll.massG(classes.midpointMm(j)));
                }
            }
        }
    }

    private double grams(Stage stage, MassLaw law) {
        double[] krill = stage.lengths().pooled();
        return IntStream.range(0, krill.length)
                .mapToDouble(j -> krill[j] * law.massG(classes.midpointMm(j)))
                .sum();
    }

    private static Stage stage(String name, List<Haul> all, BiomassSettings settings) {
        List<Haul> hauls = all.stream()
                .map(haul -> haul.only(krill -> name.equals(krill.maturity())))
                .toList();
        WeighedKrill weighed = new WeighedKrill(hauls, settings.givenMassLaw());
        return new Stage(
                name,
                new LengthFrequencies(hauls, settings.classes()),
                weighed.krill(),
                SampleMassLaw.of(weighed, settings));
    }
}
