package io.krillstream.recruitment.model.internal.density;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.MeasuringGrid;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.ClassSpread;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns hauls into densities: measured counts, raised to the catch and divided by the volume filtered. */
public final class NetCatches {
    // A length on an edge belongs to the class above, even where the edge has no exact binary form.
    private static final double EDGE_SLACK_MM = 1e-9;
    private static final double MAX_VOLUME_RATIO = 100;
    private static final int MAX_MONTHS = 8;
    // The most that unstated catches may move the share of the krill below any length.
    private static final double MAX_SHIFT_IN_SHARE = 0.05;
    private static final double NEARLY_A_SUBSAMPLE = 0.95;
    private static final double MIN_SUSPECTED_RAISING = 10;

    private final double[] edgesMm;
    private final List<Haul> hauls;
    private final List<Haul> unmeasured;
    private final @Nullable Double coarseStepMm;

    public NetCatches(List<Haul> all, RecruitmentSettings settings) {
        this.edgesMm = settings.edgesMm().isEmpty()
                ? IntStream.rangeClosed(0, settings.classes().size())
                        .mapToDouble(settings.classes()::lowerEdgeMm)
                        .toArray()
                : settings.edgesMm().stream().mapToDouble(Double::doubleValue).toArray();
        this.hauls = all.stream().filter(haul -> !isUnmeasured(haul)).toList();
        this.unmeasured = all.stream().filter(NetCatches::isUnmeasured).toList();
        // Lengths that were read more coarsely than the classes would leave some of those falsely empty.
        MeasuringGrid grid = MeasuringGrid.of(
                hauls.stream().filter(haul -> haul.lengthClassMm() == null).toList());
        this.coarseStepMm =
                settings.edgesMm().isEmpty() && !grid.fits(settings.classes().widthMm()) ? grid.stepMm() : null;
    }

    /** The hauls that enter, by stratum. */
    public Map<String, List<Haul>> byStratum() {
        return hauls.stream().collect(Collectors.groupingBy(Haul::stratum, TreeMap::new, Collectors.toList()));
    }

    /** Why the hauls' densities cannot be compared, if they cannot. */
    public Optional<String> whyNotEstimable() {
        List<Haul> counted = hauls.stream().filter(haul -> haul.measured() > 0).toList();
        if (hasDensities() && !counted.isEmpty()) {
            return Optional.of("some hauls have densities, but there are counts for " + names(counted)
                    + ". Give one of the two for all");
        }
        List<Haul> without =
                counted.stream().filter(haul -> haul.volumeM3() == null).toList();
        if (hasVolumes() && !without.isEmpty()) {
            return Optional.of("some hauls have a volume, but not " + names(without)
                    + ". Give volume_m3 for every haul with a catch, or for none");
        }
        if (spansSeasons()) {
            return Optional.of(
                    "the hauls are from more than one season. Give each season a survey or a leg of its own");
        }
        DoubleSummaryStatistics volumes = counted.stream()
                .mapToDouble(haul -> requireNonNullElse(haul.volumeM3(), 1.0))
                .summaryStatistics();
        if (volumes.getMax() > MAX_VOLUME_RATIO * volumes.getMin()) {
            return Optional.of(
                    "the hauls filtered from " + Words.plain(volumes.getMin()) + " to " + Words.plain(volumes.getMax())
                            + " m3. Give all volumes in cubic metres, or leave out failed hauls");
        }
        return hauls.stream()
                .flatMap(haul -> haul.densities().stream())
                .filter(given -> Arrays.stream(edgesMm)
                        .anyMatch(edge ->
                                edge > given.lowerMm() + EDGE_SLACK_MM && edge < given.upperMm() - EDGE_SLACK_MM))
                .findFirst()
                .map(given ->
                        "a density is given for " + Words.plain(given.lowerMm()) + " to " + Words.plain(given.upperMm())
                                + " mm, which spans two classes. Set recruitment.edgesMm to the table's edges");
    }

    /** Why the lengths cannot be raised to the catch, if that depends on catches which are not stated. */
    public Optional<String> whyNotRaised(ToDoubleFunction<Haul> weight) {
        // With no subsampled haul to go by, those with the most krill measured are the suspects.
        List<Haul> subsampled = hauls.stream().filter(haul -> raising(haul) > 1).toList();
        long subsample = (subsampled.isEmpty() ? hauls : subsampled)
                .stream().mapToLong(Haul::measured).max().orElse(0);
        List<Haul> suspects = hauls.stream()
                .filter(haul -> haul.catchCount() == null && haul.measured() >= NEARLY_A_SUBSAMPLE * subsample)
                .toList();
        if (suspects.isEmpty() || hauls.stream().allMatch(haul -> haul.catchCount() == null || haul.measured() == 0)) {
            return Optional.empty();
        }
        double usual = subsampled.stream().collect(Collectors.averagingDouble(NetCatches::raising));
        double factor = Math.max(MIN_SUSPECTED_RAISING, usual);
        PlainShares asMeasured = new PlainShares(densities(weight));
        PlainShares raised =
                new PlainShares(densities(haul -> weight.applyAsDouble(haul) * (suspects.contains(haul) ? factor : 1)));
        return Arrays.stream(edgesMm)
                        .anyMatch(mm -> Math.abs(raised.below(mm) - asMeasured.below(mm)) > MAX_SHIFT_IN_SHARE)
                ? Optional.of("R depends on the catch of " + names(suspects)
                        + ", with as many krill measured as in a subsample. Give catch_count for every haul")
                : Optional.empty();
    }

    /** Each haul's density in each class, times the weight of its stratum. */
    public HaulDensities densities(ToDoubleFunction<Haul> weight) {
        return densities(byStratum().values(), weight);
    }

    /** The densities of one stratum's hauls, unweighted. */
    public HaulDensities densitiesOf(String stratum) {
        return densities(List.of(requireNonNull(byStratum().get(stratum))), haul -> 1);
    }

    private HaulDensities densities(Collection<List<Haul>> strata, ToDoubleFunction<Haul> weight) {
        return new HaulDensities(
                edgesMm,
                strata.stream()
                        .flatMap(List::stream)
                        .map(haul -> density(haul, weight.applyAsDouble(haul)))
                        .toList(),
                strata.stream().mapToInt(List::size).toArray(),
                densityUnit());
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!unmeasured.isEmpty()) {
            warnings.add(RecruitmentWarning.CATCH_NOT_MEASURED.warning(
                    "left out " + names(unmeasured) + ", with a catch but no lengths"));
        }
        long outside = hauls.stream()
                .flatMap(haul -> haul.measurements().stream())
                .filter(some -> classOf(some.lengthMm()) < 0)
                .mapToLong(Measurement::count)
                .sum();
        outsideClasses(outside).ifPresent(warnings::add);
        long measured = hauls.stream().mapToLong(Haul::measured).sum();
        Warnings.manyOutsideClasses(outside, measured).ifPresent(warnings::add);
        Warnings.mixedStandards(hauls).ifPresent(warnings::add);
        if (coarseStepMm != null) {
            warnings.add(RecruitmentWarning.COARSE_LENGTHS.warning(
                    "lengths were read to " + Words.plain(coarseStepMm) + " mm, so each is spread over that step"));
        }
        return warnings;
    }

    private Optional<Warning> outsideClasses(long measured) {
        long given = hauls.stream()
                .flatMap(haul -> haul.densities().stream())
                .filter(some -> classOf(some.lowerMm()) < 0)
                .count();
        String what = given > 0 ? Words.count(given, "density", "densities") : Words.count(measured, "length");
        return SharedWarning.OUTSIDE_CLASSES.warningIf(
                measured + given > 0,
                () -> "left out " + what + " outside the length classes, " + Words.plain(edgesMm[0]) + " to "
                        + Words.plain(edgesMm[edgesMm.length - 1]) + " mm");
    }

    private double[] density(Haul haul, double weight) {
        double raising = raising(haul);
        double[] densities = new double[edgesMm.length - 1];
        Double classMm = haul.lengthClassMm() == null ? coarseStepMm : haul.lengthClassMm();
        ToDoubleFunction<Measurement> krill = haul.weighting();
        for (Measurement some : haul.measurements()) {
            double density = krill.applyAsDouble(some) * raising * weight / requireNonNullElse(haul.volumeM3(), 1.0);
            if (classMm == null) {
                add(densities, some.lengthMm(), density);
            } else if (classOf(some.lengthMm()) >= 0) {
                ClassSpread.add(densities, edge -> edgesMm[edge], some.lengthMm(), classMm, density);
            }
        }
        haul.densities().forEach(given -> add(densities, given.lowerMm(), given.density() * weight));
        return densities;
    }

    private void add(double[] densities, double lengthMm, double density) {
        int index = classOf(lengthMm);
        if (index >= 0) {
            densities[index] += density;
        }
    }

    /** The index of the class, or -1 outside all of them. */
    private int classOf(double lengthMm) {
        int found = Arrays.binarySearch(edgesMm, lengthMm + EDGE_SLACK_MM);
        int insertionPoint = -found - 1;
        int index = found >= 0 ? found : insertionPoint - 1;
        return index < edgesMm.length - 1 ? index : -1;
    }

    private String densityUnit() {
        if (hasDensities()) {
            return "as given";
        }
        return hasVolumes() ? "per m3" : "per haul";
    }

    private boolean hasDensities() {
        return hauls.stream().anyMatch(haul -> !haul.densities().isEmpty());
    }

    // An empty haul has a density of zero whatever its volume.
    private boolean hasVolumes() {
        return hauls.stream().anyMatch(haul -> haul.volumeM3() != null && haul.measured() > 0);
    }

    /** The first and last fifth of the dates do not count, as some may be mistyped. */
    private boolean spansSeasons() {
        List<LocalDate> dates =
                hauls.stream().map(Haul::date).filter(Objects::nonNull).sorted().toList();
        int tail = dates.size() / 5;
        return tail > 0 && dates.get(tail).plusMonths(MAX_MONTHS).isBefore(dates.get(dates.size() - 1 - tail));
    }

    /** The krill caught for each one measured. */
    private static double raising(Haul haul) {
        return haul.catchCount() == null || haul.measured() == 0 ? 1 : haul.catchCount() / haul.measured();
    }

    private static String names(List<Haul> hauls) {
        return (hauls.size() == 1 ? "haul " : "hauls ")
                + Words.some(hauls.stream().map(Haul::haul).toList());
    }

    private static boolean isUnmeasured(Haul haul) {
        return haul.measured() == 0 && haul.densities().isEmpty() && haul.catchCount() != null && haul.catchCount() > 0;
    }
}
