package io.krillstream.biomass.model;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The limits of any sum over strata, from each source and from all.
 *
 * <p>Transect means are skewed and few, and percentiles of their replicates cover too little. So wherever transects
 * enter, limits are lognormal, from the CV and Student's t with Satterthwaite's degrees of freedom. The upper one
 * is raised to that of Hall's (1992) correction for skewness, where that is higher.
 */
final class Uncertainty {
    private static final double NO_VARIATION = 1e-12;
    private static final double MOST_FREEDOM = 1000;

    /** A quantity's limits, its CVs, and where its variance comes from. */
    record Account(
            BiomassEstimate.Figure figure,
            @Nullable Double transectCv,
            @Nullable Double totalCv,
            BiomassEstimate.@Nullable Shares shares) {}

    private final List<Part> parts;
    private final Replicates<Draw> draws;
    private final double level;
    private final boolean transectsKnown;
    private final double[] variances;
    private final double[] cumulants;
    private final double haulFreedom;
    private final Map<Long, Double> quantiles = new ConcurrentHashMap<>();

    Uncertainty(List<Part> parts, Replicates<Draw> draws, double level) {
        this.parts = parts;
        this.draws = draws;
        this.level = level;
        this.transectsKnown =
                parts.stream().allMatch(part -> part.transects().transects().size() > 1);
        this.variances = parts.stream()
                .mapToDouble(part -> transectsKnown ? part.transects().variance() : 0)
                .toArray();
        this.cumulants = parts.stream()
                .mapToDouble(part -> part.transects().thirdCumulant())
                .toArray();
        this.haulFreedom = Math.max(
                1,
                parts.stream()
                        .filter(Part::hasLengths)
                        .mapToInt(part -> part.nets().lengths().haulsWithKrill() - 1)
                        .min()
                        .orElse(1));
    }

    BiomassEstimate.Figure figure(Part.Share share) {
        return account(share, true).figure();
    }

    /** The whole biomass owes nothing to the hauls where densities were given. */
    Account whole() {
        return account(Part.Share.WHOLE, parts.stream().anyMatch(Part::isConverted));
    }

    private Account account(Part.Share share, boolean haulsMatter) {
        double[] perUnit = parts.stream()
                .mapToDouble(part -> part.perUnit(share, part.nets().factors()))
                .toArray();
        double value = 0;
        double transectVariance = 0;
        double transectDoubt = 0;
        double cumulant = 0;
        for (int i = 0; i < perUnit.length; i++) {
            double variance = perUnit[i] * perUnit[i] * variances[i];
            value += perUnit[i] * parts.get(i).mean();
            transectVariance += variance;
            cumulant += Math.pow(perUnit[i], 3) * cumulants[i];
            transectDoubt += variance
                    * variance
                    / Math.max(1, parts.get(i).transects().transects().size() - 1);
        }
        if (value == 0) {
            return new Account(new BiomassEstimate.Figure(0, null, null, null), null, null, null);
        }
        Double transectCv =
                Math.sqrt(transectVariance) > NO_VARIATION * value ? Math.sqrt(transectVariance) / value : null;
        Limits transects = transectCv == null
                ? null
                : skewed(value, transectCv, cumulant, transectVariance * transectVariance / transectDoubt);
        if (!haulsMatter) {
            return new Account(
                    new BiomassEstimate.Figure(value, null, transects, transects),
                    transectCv,
                    transectCv,
                    transects == null ? null : new BiomassEstimate.Shares(0, 1, 0));
        }
        if (draws.values().size() < 2
                || parts.stream()
                        .anyMatch(part -> part.hasLengths() && !part.nets().isEnoughForLimits())) {
            return new Account(new BiomassEstimate.Figure(value, null, transects, null), transectCv, null, null);
        }
        double[][] samples = samples(share, perUnit);
        double haulVariance = StatUtils.variance(samples[0]);
        double scatteringVariance = StatUtils.variance(samples[1]);
        Limits hauls = Limits.percentile(samples[0], level);
        if (transects == null) {
            return new Account(new BiomassEstimate.Figure(value, hauls, null, null), null, null, null);
        }
        double sum = haulVariance + transectVariance + scatteringVariance;
        // The sources are independent, so chance in the replicates must not make their total less than their sum.
        double totalCv = Math.sqrt(Math.max(sum, StatUtils.variance(samples[2]))) / value;
        Limits all = skewed(
                        value,
                        totalCv,
                        cumulant,
                        sum * sum / (transectDoubt + haulVariance * haulVariance / haulFreedom))
                .spanning(hauls)
                .spanning(transects);
        return new Account(
                new BiomassEstimate.Figure(value, hauls, transects, all),
                transectCv,
                totalCv,
                new BiomassEstimate.Shares(haulVariance / sum, transectVariance / sum, scatteringVariance / sum));
    }

    /** The quantity in each replicate: with only hauls varying, with only target strength, and with everything. */
    private double[][] samples(Part.Share share, double[] perUnit) {
        double[][] samples = new double[3][draws.values().size()];
        for (int r = 0; r < samples[0].length; r++) {
            Draw draw = draws.values().get(r);
            for (int i = 0; i < perUnit.length; i++) {
                Part part = parts.get(i);
                double drawn = part.perUnit(share, draw.factors().get(i));
                double scattering = part.isConverted() ? draw.scattering() : 1;
                samples[0][r] += drawn * part.mean();
                samples[1][r] += perUnit[i] * part.mean() * (scattering - 1);
                samples[2][r] += drawn * draw.means().get(i) * scattering;
            }
        }
        return samples;
    }

    private Limits skewed(double value, double cv, double cumulant, double freedom) {
        double t = quantiles.computeIfAbsent(
                Math.round(10 * Math.min(freedom, MOST_FREEDOM)),
                tenths -> new TDistribution(tenths / 10.0).inverseCumulativeProbability((1 + level) / 2));
        double factor = Math.exp(t * Math.sqrt(Math.log1p(cv * cv)));
        double skewness = cumulant / Math.pow(value * cv, 3);
        double errors = skewness > NO_VARIATION ? 3 * (1 - Math.cbrt(1 - skewness * (t + skewness / 6))) / skewness : t;
        return new Limits(value / factor, value * Math.max(factor, 1 + errors * cv));
    }
}
