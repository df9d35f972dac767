package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/**
 * The stochastic distorted-wave Born approximation (Demer and Conti 2005; Calise and Skaret 2011), as CCAMLR computes
 * it. Its code averages over random phases. Those are independent normals, so here their mean is worked out exactly:
 * {@code σ(φ) = e^(−s²)·|ΣF|² + (1 − e^(−s²))·Σ|F|²}.
 */
public final class Sdwba {

    /** The frequencies that the model is run at. */
    public static final Range FREQUENCIES_KHZ = new Range(1, 1000);

    /** A wave from the opposite side gives the same echo, so half a turn is enough. */
    static final int ANGLES = 180;

    private static final int SPARE_POINTS = 5;
    private static final double PHASE_SD = Math.sqrt(2) / 2;

    private final double frequencyKhz;
    private final TargetStrengthSettings krill;
    private final int piecesWanted;
    private final KrillShape shape;

    public Sdwba(double frequencyKhz, TargetStrengthSettings krill) {
        Require.within("the frequency in kHz", frequencyKhz, FREQUENCIES_KHZ.min(), FREQUENCIES_KHZ.max());
        int measured = KrillShape.MEASURED.pieces();
        this.frequencyKhz = frequencyKhz;
        this.krill = krill;
        this.piecesWanted = Math.max(measured, (int) Math.ceil(measured * frequencyKhz / krill.referenceKhz()));
        this.shape = KrillShape.MEASURED.cutInto(piecesWanted).orElse(KrillShape.MEASURED);
    }

    /** Target strength in dB re 1 m², averaged over orientation. */
    public double[] decibels(Lengths lengths) {
        double[] weights = orientationWeights(krill.orientationMeanDeg(), krill.orientationSdDeg());
        return Arrays.stream(byAngle(lengths, SPARE_POINTS, 1))
                .mapToDouble(ofLength -> 10 * Math.log10(mean(ofLength, weights)))
                .toArray();
    }

    /** Just above the reference frequency, CCAMLR's way of cutting the body has no answer. */
    public Optional<Warning> warning() {
        return shape.pieces() == piecesWanted
                ? Optional.empty()
                : Optional.of(BiomassWarning.SHAPE_NOT_CUT.warning(
                        "at " + Words.plain(frequencyKhz) + " kHz CCAMLR's rule asks for " + piecesWanted
                                + " pieces, which its shape cannot be cut into, so target strength is of the "
                                + shape.pieces() + " measured ones"));
    }

    /** The backscattering cross-section in m², by length and then by whole degrees. 90 is broadside.
     *
     * @param fatter what the fatness is multiplied by */
    double[][] byAngle(Lengths lengths, int sparePoints, double fatter) {
        // The papers print this without the square, but the published tables were made with it.
        double phaseSd = Math.pow(PHASE_SD * KrillShape.MEASURED.pieces() / shape.pieces(), 2);
        double coherent = Math.exp(-phaseSd * phaseSd);
        PieceEchoes piece = new PieceEchoes(shape, frequencyKhz, krill, lengths, sparePoints, fatter * krill.fatness());
        double[][] sections = new double[lengths.count()][ANGLES];
        for (int angle = 0; angle < ANGLES; angle++) {
            double[] real = new double[lengths.count()];
            double[] imaginary = new double[lengths.count()];
            double[] power = new double[lengths.count()];
            for (int i = 0; i < shape.pieces(); i++) {
                piece.compute(shape.nodes().get(i), shape.nodes().get(i + 1), Math.toRadians(angle));
                for (int j = 0; j < power.length; j++) {
                    real[j] += piece.real[j];
                    imaginary[j] += piece.imaginary[j];
                    power[j] += piece.real[j] * piece.real[j] + piece.imaginary[j] * piece.imaginary[j];
                }
            }
            for (int j = 0; j < power.length; j++) {
                sections[j][angle] =
                        coherent * (real[j] * real[j] + imaginary[j] * imaginary[j]) + (1 - coherent) * power[j];
            }
        }
        return sections;
    }

    /** A normal distribution wrapped once each way, with its peak at 90° less the mean. The weights add up to one. */
    static double[] orientationWeights(double meanDeg, double sdDeg) {
        double[] weights = new double[ANGLES];
        double peak = 90 - Math.IEEEremainder(meanDeg, 360);
        int reach = (int) Math.ceil(7 * sdDeg) + 1;
        for (int angle = Math.max(-360, (int) peak - reach); angle <= Math.min(719, (int) peak + reach); angle++) {
            weights[Math.floorMod(angle, ANGLES)] += Math.exp(-0.5 * Math.pow((angle - peak) / sdDeg, 2));
        }
        return MathArrays.normalizeArray(weights, 1);
    }

    static double mean(double[] values, double[] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }
}
