package io.krillstream.echo.calibration;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The duration of a square pulse with the energy of a wideband transceiver's tapered, filtered pulse. */
public final class EffectivePulse {

    // Real pulses need a hundredth of this.
    private static final double MAX_PRODUCTS = 2e7;

    /** One stage of the receiver's filter. */
    public record FilterStage(List<Complex> coefficients, int decimation) {}

    private EffectivePulse() {}

    /** NaN if the pulse and the filters are such as no sounder has. */
    public static double seconds(
            double frequencyHz, double pulseS, double slope, double samplingHz, List<FilterStage> stages) {
        double samples = Math.floor(pulseS * samplingHz);
        if (!(samples >= 2 && samples <= 100_000 && slope >= 0)) {
            return Double.NaN;
        }
        double[] real = pulse((int) samples, frequencyHz / samplingHz, (int)
                Math.min(samples, Math.rint(2 * pulseS * samplingHz * slope)));
        double[] imaginary = new double[real.length];
        double rate = samplingHz;
        for (FilterStage stage : stages) {
            int taps = stage.coefficients().size();
            if (taps == 0
                    || stage.decimation() < 1
                    || (double) (real.length + taps) * taps / stage.decimation() > MAX_PRODUCTS) {
                return Double.NaN;
            }
            double[] nextReal = new double[(real.length + taps - 2) / stage.decimation() + 1];
            double[] nextImaginary = new double[nextReal.length];
            for (int i = 0; i < nextReal.length; i++) {
                int at = i * stage.decimation();
                for (int tap = Math.max(0, at - real.length + 1); tap < taps && tap <= at; tap++) {
                    Complex weight = stage.coefficients().get(tap);
                    nextReal[i] += weight.getReal() * real[at - tap] - weight.getImaginary() * imaginary[at - tap];
                    nextImaginary[i] += weight.getReal() * imaginary[at - tap] + weight.getImaginary() * real[at - tap];
                }
            }
            real = nextReal;
            imaginary = nextImaginary;
            rate /= stage.decimation();
        }
        double[] power =
                MathArrays.ebeAdd(MathArrays.ebeMultiply(real, real), MathArrays.ebeMultiply(imaginary, imaginary));
        return StatUtils.sum(power) / (StatUtils.max(power) * rate);
    }

    /** A cosine, with half of a Hann window at each end. */
    private static double[] pulse(int samples, double cyclesPerSample, int tapered) {
        double[] pulse = new double[samples];
        Arrays.setAll(pulse, k -> Math.cos(2 * Math.PI * cyclesPerSample * k));
        for (int k = 0; k < tapered && tapered > 1; k++) {
            pulse[k < tapered / 2 ? k : samples - tapered + k] *= (1 - Math.cos(2 * Math.PI * k / (tapered - 1))) / 2;
        }
        return pulse;
    }
}
