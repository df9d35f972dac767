package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.TargetStrengthSettings;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Erf;

/**
 * What the stated errors of the model's parameters do to the cross-section at each length. The draws are quasi-random,
 * so a few hundred spread as thousands of random ones would, and no seed enters.
 *
 * <p>The model is not run for each draw. Orientation only weights the angles anew. The density contrast enters through
 * γ alone. A change of sound speed in the body equals a change of length, since {@code σ(L, r·K) = σ(r·L, K)/r⁴} at one
 * γ. Fatness is interpolated between a few runs.
 */
final class ParameterDraws {

    static final int COUNT = 256;

    private static final int PARAMETERS = 5;
    private static final int MAX_FATNESS_RUNS = 40;
    private static final int SPARE_POINTS = 2;

    private final TargetStrengthSettings stated;
    private final double[] logLengths;
    private final double[] logFatnesses;

    /** By angle, and then by fatness and length together: σ over the fourth power of the change in fatness. */
    private final double[][] runs;

    private ParameterDraws(double frequencyKhz, TargetStrengthSettings stated, Lengths lengths) {
        double reach = logSd(stated.fatness(), stated.errors().fatness()) * standardNormal(1 - 0.5 / COUNT);
        this.stated = stated;
        this.logLengths = lengths.each(Math::log);
        // About the most that z, in J1(z), moves either way. The runs are at Chebyshev's points.
        double swing = Math.expm1(reach) * stated.fatness() * frequencyKhz * lengths.mm(lengths.count() - 1) / 2300;
        int count = reach == 0 ? 1 : Math.min(MAX_FATNESS_RUNS, 4 + (int) Math.ceil(2 * swing));
        this.logFatnesses = IntStream.range(0, count)
                .mapToDouble(i -> reach * Math.cos(Math.PI * (i + 0.5) / count))
                .toArray();
        this.runs = new double[Sdwba.ANGLES][count * lengths.count()];
        Sdwba model = new Sdwba(frequencyKhz, stated);
        for (int run = 0; run < count; run++) {
            double fatter = Math.exp(logFatnesses[run]);
            double[][] sections = model.byAngle(lengths, SPARE_POINTS, fatter);
            for (int j = 0; j < sections.length; j++) {
                for (int angle = 0; angle < Sdwba.ANGLES; angle++) {
                    runs[angle][run * sections.length + j] = sections[j][angle] / (fatter * fatter * fatter * fatter);
                }
            }
        }
    }

    /** For each draw and length, the cross-section over that of the stated parameters. */
    static double[][] ratios(double frequencyKhz, TargetStrengthSettings stated, Lengths lengths) {
        ParameterDraws draws = new ParameterDraws(frequencyKhz, stated, lengths);
        double[] centre = draws.logSections(new double[PARAMETERS]);
        return Arrays.stream(normals())
                .map(draws::logSections)
                .map(logs -> IntStream.range(0, logs.length)
                        .mapToDouble(j -> Math.exp(logs[j] - centre[j]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Each draw's errors in units of their SDs, in the order of {@link TargetStrengthSettings.Errors}. */
    static double[][] normals() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(PARAMETERS);
        return Stream.generate(sequence::nextVector)
                .limit(COUNT)
                .map(point -> Arrays.stream(point)
                        .map(share -> standardNormal(share + 0.5 / COUNT))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The mean orientation is normal. Its SD, fatness and each contrast less 1 are lognormal about their median. */
    private double[] logSections(double[] normals) {
        TargetStrengthSettings.Errors errors = stated.errors();
        double[] weights = Sdwba.orientationWeights(
                stated.orientationMeanDeg() + errors.orientationMeanDeg() * normals[0],
                lognormal(stated.orientationSdDeg(), errors.orientationSdDeg(), normals[1]));
        double[] logs = atFatness(logSd(stated.fatness(), errors.fatness()) * normals[2], weights);
        double g = contrast(stated.densityContrast(), errors.densityContrast(), normals[3]);
        double h = contrast(stated.soundSpeedContrast(), errors.soundSpeedContrast(), normals[4]);
        double logGammaSquared = 2 * Math.log(-PieceEchoes.gamma(g, h));
        double logStretch = Math.log(stated.soundSpeedContrast() / h);
        double[] shifted = new double[logs.length];
        for (int j = 0; j < logs.length; j++) {
            int below = Math.max(0, j - 1);
            int above = Math.min(logs.length - 1, j + 1);
            double slope = above == below ? 4 : (logs[above] - logs[below]) / (logLengths[above] - logLengths[below]);
            shifted[j] = logs[j] + logGammaSquared + (slope - 4) * logStretch;
        }
        return shifted;
    }

    /** The logarithm of σ at each length, by Lagrange's interpolation in ln fatness. */
    private double[] atFatness(double logFatness, double[] weights) {
        double[] means = new double[runs[0].length];
        for (int angle = 0; angle < weights.length; angle++) {
            double weight = weights[angle];
            double[] atAngle = runs[angle];
            for (int i = 0; i < means.length; i++) {
                means[i] += weight * atAngle[i];
            }
        }
        double[] sections = new double[logLengths.length];
        for (int run = 0; run < logFatnesses.length; run++) {
            double share = 1;
            for (int other = 0; other < logFatnesses.length; other++) {
                share *= other == run
                        ? 1
                        : (logFatness - logFatnesses[other]) / (logFatnesses[run] - logFatnesses[other]);
            }
            for (int j = 0; j < sections.length; j++) {
                sections[j] += share * means[run * sections.length + j];
            }
        }
        return Arrays.stream(sections)
                .map(section -> Math.log(section) + 4 * logFatness)
                .toArray();
    }

    private static double contrast(double median, double sd, double normal) {
        return 1 + lognormal(median - 1, Math.min(sd, (median - 1) / 2), normal);
    }

    private static double lognormal(double median, double sd, double normal) {
        return median * Math.exp(logSd(median, sd) * normal);
    }

    private static double logSd(double median, double sd) {
        return sd == 0 ? 0 : Math.sqrt(Math.log1p(Math.pow(sd / median, 2)));
    }

    private static double standardNormal(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
}
