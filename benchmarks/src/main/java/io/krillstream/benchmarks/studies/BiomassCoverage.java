package io.krillstream.benchmarks.studies;

import static io.krillstream.survey.Position.M2_PER_NMI2;
import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassEstimator;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassSettingsBuilder;
import io.krillstream.biomass.model.TargetStrength;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.MassLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often each kind of limits holds the true biomass. */
@Command(
        name = "biomass-coverage",
        description = "Coverage of the limits of biomass, in simulated surveys of 6 and of 20 transects.")
public final class BiomassCoverage implements Runnable {
    private static final Swarms SWARMS = Swarms.withRecruitment(0.3);
    private static final MassLaw MASS_LAW = new MassLaw(4.4e-6, 3.16);
    private static final double AREA_KM2 = 10_000;
    private static final double MEAN_NASC = 100;

    private static final int WEIGHED = 8;
    private static final int INTERVALS = 40;

    @Option(names = "--surveys", description = "For each case. Default: ${DEFAULT-VALUE}.")
    private int surveys = 1000;

    @Option(names = "--replicates", description = "Of each bootstrap. Default: ${DEFAULT-VALUE}.")
    private int replicates = 200;

    @Option(names = "--level", description = "Of the limits. Default: ${DEFAULT-VALUE}.")
    private double level = 0.95;

    @Override
    public void run() {
        RandomGenerator contrasts = new SplittableRandom(2);
        double factor = conversionFactor();
        double truth = AREA_KM2 * MEAN_NASC * factor;
        BiomassSettings settings = BiomassSettingsBuilder.builder(BiomassSettings.DEFAULTS)
                .replicates(replicates)
                .level(level)
                .build();
        Rows.print(
                "| Transects | Hauls | Patchiness | Mean transect CV | Bias | Hauls alone | Transects alone | Both | With target strength (shown) | Conversion factor |%n|---|---|---|---|---|---|---|---|---|---|");
        for (int transects : new int[] {6, 20}) {
            int hauls = transects == 6 ? 10 : 30;
            for (double logSd : new double[] {0.5, 1, 1.5}) {
                Trials<BiomassEstimate> trials = Trials.run(
                        surveys,
                        transects + Math.round(100 * logSd),
                        new BiomassEstimator(),
                        settings,
                        new Unit(Swarms.NAME, Swarms.NAME, null),
                        random -> survey(transects, hauls, logSd, random));
                Rows.print(
                        "| %d | %d | %.1f | %.2f | %+.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%% |",
                        transects,
                        hauls,
                        logSd,
                        trials.mean(estimate -> requireNonNull(estimate.densityCv())),
                        100 * (trials.mean(estimate -> biomass(estimate).value()) / truth - 1),
                        trials.percentCovering(
                                truth, estimate -> biomass(estimate).haulLimits()),
                        trials.percentCovering(
                                truth, estimate -> biomass(estimate).transectLimits()),
                        trials.percentCovering(
                                truth, estimate -> biomass(estimate).samplingLimits()),
                        trials.percentCovering(
                                truth,
                                estimate -> requireNonNull(biomass(estimate).limits())
                                        .times(echoRatio(contrasts))),
                        trials.percentCovering(factor, BiomassEstimate::conversionFactorLimits));
            }
        }
    }

    private static BiomassEstimate.Figure biomass(BiomassEstimate estimate) {
        return requireNonNull(estimate.biomass());
    }

    /** The echo of krill whose contrasts are drawn with Foote's spreads, over that of the usual krill. */
    private static double echoRatio(RandomGenerator random) {
        double g = random.nextGaussian(1.0357, 0.0067);
        double h = random.nextGaussian(1.0279, 0.0024);
        return Math.pow((1 / (g * h * h) + 1 / g - 2) / (1 / (1.0357 * 1.0279 * 1.0279) + 1 / 1.0357 - 2), 2);
    }

    /** Half the intervals are empty, and the rest lognormal about a level that is lognormal among transects. */
    private static Survey survey(int transects, int hauls, double logSd, RandomGenerator random) {
        List<SurveyRecord> records = new ArrayList<>(List.of(new Stratum(Swarms.NAME, Swarms.NAME, AREA_KM2)));
        for (int transect = 0; transect < transects; transect++) {
            double meanNasc = MEAN_NASC * Swarms.aboutOne(logSd, random);
            int intervals = random.nextInt(INTERVALS / 2, 3 * INTERVALS / 2);
            for (long interval = 0; interval < intervals; interval++) {
                double nasc = random.nextBoolean() ? 0 : 2 * meanNasc * Swarms.aboutOne(1.2, random);
                records.add(new AcousticInterval(
                        Swarms.NAME, Swarms.NAME, null, "T" + transect, interval, null, null, 1.0, nasc, null));
            }
        }
        for (int haul = 0; haul < hauls; haul++) {
            Swarms.Catch drawn = SWARMS.draw(random);
            double condition = Swarms.aboutOne(0.04, random);
            List<Measurement> krill = new ArrayList<>();
            for (double lengthMm : drawn.lengthsMm()) {
                krill.add(new Measurement(
                        lengthMm,
                        1,
                        null,
                        krill.size() < WEIGHED
                                ? MASS_LAW.massG(lengthMm) * condition * Swarms.aboutOne(0.1, random)
                                : null));
            }
            records.add(drawn.haul(Swarms.NAME, null, "H" + haul, null, krill));
        }
        return Survey.of(Swarms.NAME, records);
    }

    /** That of the whole population, from very many swarms, each counted by its size. */
    private static double conversionFactor() {
        RandomGenerator random = new SplittableRandom(1);
        double grams = 0;
        double scattered = 0;
        for (int haul = 0; haul < 200_000; haul++) {
            Swarms.Catch drawn = SWARMS.draw(random);
            for (double lengthMm : drawn.lengthsMm()) {
                double weight = (double) drawn.caught() / drawn.lengthsMm().size();
                grams += weight * MASS_LAW.massG(lengthMm);
                scattered += weight
                        * TargetStrength.crossSectionM2(Math.max(
                                TargetStrength.LENGTHS_MM.min(), Math.min(TargetStrength.LENGTHS_MM.max(), lengthMm)));
            }
        }
        return grams / (M2_PER_NMI2 * scattered);
    }
}
