package io.krillstream.growth.model.comparison.internal;

import io.krillstream.growth.model.comparison.ComparisonEstimate;
import io.krillstream.growth.model.comparison.ComparisonSettings;
import io.krillstream.growth.model.comparison.ComparisonSettingsBuilder;
import io.krillstream.growth.model.comparison.ComparisonWarning;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;

/** Models 1 and 2 for one source and target. */
public final class PairFit {
    static final String NO_GAIN = "Model 2 is no closer to the target than the source itself is";

    private static final int MIN_HAULS_FOR_LIMITS = 3;
    private static final double MIN_MODE = 0.02;

    private final ComparisonSettings settings;
    final RecordedLengths source;
    final RecordedLengths target;
    private final double[] mortalities;

    public PairFit(RecordedLengths source, RecordedLengths target, ComparisonSettings settings) {
        this.settings = settings;
        this.source = source;
        this.target = target;
        Range range = settings.mortalities();
        this.mortalities = IntStream.rangeClosed(
                        0, (int) ((range.max() - range.min()) / settings.mortalityStep() + 1e-9))
                .mapToDouble(i -> BigDecimal.valueOf(settings.mortalityStep())
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(range.min()))
                        .doubleValue())
                .toArray();
    }

    Optional<String> whyNotEstimable() {
        if (Math.min(source.krill(), target.krill()) < settings.minKrill()) {
            return Optional.of("the source has " + source.krill() + " measured krill and the target " + target.krill()
                    + "; each needs " + settings.minKrill());
        }
        return Double.isNaN(model1()[0])
                ? Optional.of("the target's growth takes all the source's krill outside the length classes")
                : Optional.empty();
    }

    ComparisonEstimate.Compared fit(Bootstrap bootstrap, Consumer<Warning> warn) {
        List<TransferMatrix> transfers = transfers(settings);
        double[] raw = source.proportions(source.counts(), settings.classes());
        double[] observed = target.proportions(target.counts(), settings.classes());
        double[] misfit = misfit(transfers, source.counts(), observed);
        int best = indexOfLeast(misfit);
        double[] model1 = model1();
        double[] model2 = transfers.get(best).proportions(source.counts());

        boolean enoughHauls = Math.min(source.haulsWithKrill(), target.haulsWithKrill()) >= MIN_HAULS_FOR_LIMITS;
        Replicates<Double> replicates = bootstrap.run(enoughHauls ? settings.replicates() : 0, random -> {
            double[] squares = misfit(
                    transfers,
                    source.resample(random),
                    target.proportions(target.resample(random), settings.classes()));
            return Double.isNaN(squares[0]) ? Optional.empty() : Optional.of(mortalities[indexOfLeast(squares)]);
        });
        Warnings.failedReplicates(replicates).ifPresent(warn);
        boolean noGain = misfit[best] >= squares(raw, observed);
        doubts(best, enoughHauls, noGain).forEach(warn);
        return ComparisonEstimateComparedBuilder.builder()
                .source(source.name)
                .target(target.name)
                .sourceKrill(source.krill())
                .targetKrill(target.krill())
                .predatorSelection(target.diet)
                .mortality(noGain ? null : mortalities[best])
                .mortalityLimits(noGain ? null : replicates.limits(Double::doubleValue, settings.level()))
                .squaresRaw(squares(raw, observed))
                .squaresModel1(squares(model1, observed))
                .squaresModel2(misfit[best])
                .modesMm(new ComparisonEstimate.Modes(modes(raw), modes(observed), modes(model1), modes(model2)))
                .byLength(IntStream.range(0, raw.length)
                        .mapToObj(j -> new ComparisonEstimate.AtLength(
                                settings.classes().midpointMm(j), raw[j], observed[j], model1[j], model2[j]))
                        .toList())
                .misfit(IntStream.range(0, misfit.length)
                        .mapToObj(i -> new ComparisonEstimate.Misfit(mortalities[i], misfit[i]))
                        .toList())
                .sweep(!noGain && (source.diet || target.diet) ? sweep(observed) : List.of())
                .build();
    }

    private List<TransferMatrix> transfers(ComparisonSettings under) {
        return Arrays.stream(mortalities)
                .mapToObj(mortality -> new TransferMatrix(source, target, mortality, under))
                .toList();
    }

    private List<ComparisonEstimate.UnderSelection> sweep(double[] observed) {
        List<ComparisonEstimate.UnderSelection> sweep = new ArrayList<>();
        for (double midpointMm : settings.sweep().midpointsMm()) {
            for (double slope : settings.sweep().slopes()) {
                ComparisonSettings under = ComparisonSettingsBuilder.builder(settings)
                        .selectionMidpointMm(midpointMm)
                        .selectionSlope(slope)
                        .build();
                double[] misfit = misfit(transfers(under), source.counts(), observed);
                if (!Double.isNaN(misfit[0])) {
                    int best = indexOfLeast(misfit);
                    sweep.add(
                            new ComparisonEstimate.UnderSelection(midpointMm, slope, mortalities[best], misfit[best]));
                }
            }
        }
        return sweep;
    }

    /** The source's proportions after the target's growth, with its own mortality. NaN if none stays in the classes. */
    private double[] model1() {
        return new TransferMatrix(source, target, settings.sourceMortality(), settings).proportions(source.counts());
    }

    private List<Warning> doubts(int best, boolean enoughHauls, boolean noGain) {
        List<Warning> warnings = new ArrayList<>();
        if (!noGain && mortalities.length > 1 && (best == 0 || best == mortalities.length - 1)) {
            warnings.add(SharedWarning.PARAMETER_ON_BOUND.warning("M2 is at an end of the values tried"));
        }
        if (noGain) {
            warnings.add(ComparisonWarning.POOR_FIT.warning(NO_GAIN));
        }
        if (!enoughHauls && settings.replicates() > 0) {
            warnings.add(ComparisonWarning.NO_HAUL_LIMITS.warning(
                    "limits need " + MIN_HAULS_FOR_LIMITS + " hauls or diet samples with krill on each side"));
        }
        double[] counts = source.counts();
        long ageless = (long) IntStream.range(0, counts.length)
                .filter(i -> source.lengthsMm[i] >= settings.sourceGrowth().lInfinityMm())
                .mapToDouble(i -> counts[i])
                .sum();
        if (ageless > 0) {
            warnings.add(ComparisonWarning.ABOVE_L_INFINITY.warning(Words.count(ageless, "krill", "krill")
                    + " of the source reach L∞, and take the age of half a millimetre less"));
        }
        if (source.diet) {
            warnings.add(
                    ComparisonWarning.DIET_SOURCE.warning(
                            "the source is a diet sample. The predator's choice is undone, but short krill that it never took stay missing"));
        }
        Warnings.outsideClasses(source.outsideClasses + target.outsideClasses, settings.classes())
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Classes that stand above both their neighbours, and are more than a trace. */
    private List<Double> modes(double[] proportions) {
        return IntStream.range(0, proportions.length)
                .filter(j -> proportions[j] >= MIN_MODE
                        && (j == 0 || proportions[j] > proportions[j - 1])
                        && (j == proportions.length - 1 || proportions[j] >= proportions[j + 1]))
                .mapToObj(settings.classes()::midpointMm)
                .toList();
    }

    private static double[] misfit(List<TransferMatrix> transfers, double[] sourceCounts, double[] observed) {
        return transfers.stream()
                .mapToDouble(transfer -> squares(transfer.proportions(sourceCounts), observed))
                .toArray();
    }

    private static double squares(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(j -> (one[j] - other[j]) * (one[j] - other[j]))
                .sum();
    }

    private static int indexOfLeast(double[] values) {
        return new ArrayRealVector(values, false).getMinIndex();
    }
}
