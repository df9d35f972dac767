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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns hauls into densities: measured counts, raised to the catch and divided by the volume filtered. */
public final class NetCatches {
    // A length on an edge belongs to the class above, even where the edge has no exact binary form.
    private static final double EDGE_SLACK_MM = 1e-9;

    private final RecruitmentSettings settings;
    private final double[] edgesMm;
    private final List<Haul> hauls;
    private final List<Haul> unmeasured;

    public NetCatches(List<Haul> all, RecruitmentSettings settings) {
        this.settings = settings;
        this.edgesMm = settings.edgesMm().isEmpty()
                ? IntStream.rangeClosed(0, settings.classes().size())
                        .mapToDouble(settings.classes()::lowerEdgeMm)
                        .toArray()
                : settings.edgesMm().stream().mapToDouble(Double::doubleValue).toArray();
        this.hauls = all.stream().filter(haul -> !isUnmeasured(haul)).toList();
        this.unmeasured = all.stream().filter(NetCatches::isUnmeasured).toList();
    }

    /** The hauls that enter, by stratum. */
    public Map<String, List<Haul>> byStratum() {
        return hauls.stream().collect(Collectors.groupingBy(Haul::stratum, TreeMap::new, Collectors.toList()));
    }

    /** Why the hauls' densities cannot be compared, if they cannot. */
    public Optional<String> whyNotEstimable() {
        List<Haul> counted = hauls.stream().filter(haul -> haul.measured() > 0).toList();
        if (hasDensities() && !counted.isEmpty()) {
            return Optional.of("some hauls have densities, but there are counts for " + RaisingDoubts.names(counted)
                    + ". Give one of the two for all");
        }
        List<Haul> without =
                counted.stream().filter(haul -> haul.volumeM3() == null).toList();
        if (hasVolumes() && !without.isEmpty()) {
            return Optional.of("some hauls have a volume, but not " + RaisingDoubts.names(without)
                    + ". Give volume_m3 for every haul with a catch, or for none");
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

    /** Each haul's density in each class, times the weight of its stratum. */
    public HaulDensities densities(ToDoubleFunction<String> weight) {
        return densities(byStratum().values(), weight);
    }

    /** The densities of one stratum's hauls, unweighted. */
    public HaulDensities densitiesOf(String stratum) {
        return densities(List.of(requireNonNull(byStratum().get(stratum))), name -> 1);
    }

    private HaulDensities densities(Collection<List<Haul>> strata, ToDoubleFunction<String> weight) {
        return new HaulDensities(
                edgesMm,
                strata.stream()
                        .flatMap(List::stream)
                        .map(haul -> density(haul, weight.applyAsDouble(haul.stratum())))
                        .toList(),
                strata.stream().mapToInt(List::size).toArray(),
                densityUnit());
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (!hasVolumes() && !hasDensities()) {
            warnings.add(
                    RecruitmentWarning.NO_VOLUMES.warning("the hauls have no volumes, so density is catch per haul"));
        }
        if (!unmeasured.isEmpty()) {
            warnings.add(RecruitmentWarning.CATCH_NOT_MEASURED.warning(
                    "left out " + RaisingDoubts.names(unmeasured) + ", with a catch but no lengths"));
        }
        List<Haul> lowered = hauls.stream()
                .filter(haul -> haul.catchCount() != null && haul.catchCount() < haul.measured())
                .toList();
        if (!lowered.isEmpty()) {
            warnings.add(RecruitmentWarning.CATCH_BELOW_MEASURED.warning("more krill were measured than caught in "
                    + RaisingDoubts.names(lowered) + "; densities follow the catch"));
        }
        warnings.addAll(RaisingDoubts.of(hauls));
        outsideClasses().ifPresent(warnings::add);
        Warnings.manyOutsideClasses(
                        measuredOutside(),
                        hauls.stream().mapToLong(Haul::measured).sum())
                .ifPresent(warnings::add);
        Warnings.mixedStandards(hauls).ifPresent(warnings::add);
        // Krill of stated classes are spread over them, and leave no class falsely empty.
        MeasuringGrid grid = MeasuringGrid.of(
                hauls.stream().filter(haul -> haul.lengthClassMm() == null).toList());
        if (settings.edgesMm().isEmpty() && !grid.fits(settings.classes().widthMm())) {
            warnings.add(RecruitmentWarning.COARSE_LENGTHS.warning("lengths were read to " + Words.plain(grid.stepMm())
                    + " mm, so some classes are falsely empty or full. Set recruitment.classes to match"));
        }
        return warnings;
    }

    private long measuredOutside() {
        return hauls.stream()
                .flatMap(haul -> haul.measurements().stream())
                .filter(some -> classOf(some.lengthMm()) < 0)
                .mapToLong(Measurement::count)
                .sum();
    }

    private Optional<Warning> outsideClasses() {
        long measured = measuredOutside();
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
        double raising = haul.catchCount() == null || haul.measured() == 0 ? 1 : haul.catchCount() / haul.measured();
        double[] densities = new double[edgesMm.length - 1];
        Double classMm = haul.lengthClassMm();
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

    private static boolean isUnmeasured(Haul haul) {
        return haul.measured() == 0 && haul.densities().isEmpty() && haul.catchCount() != null && haul.catchCount() > 0;
    }
}
