package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.TargetStrengthSettings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The echo of one piece of the body by the distorted-wave Born approximation, for evenly spaced lengths at once. Its
 * phase is in proportion to length, so each length's follows from the last by one rotation. Not thread-safe.
 *
 * <p>{@code F = (k·K·γ·ℓ/2) · ∫ a²·J1(z)/z·exp(2iK(x·cos φ + y·sin φ)) dt}, where {@code z = 2Ka·|Δy·cos φ − Δx·sin
 * φ|/ℓ}.
 */
final class PieceEchoes {

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final double METRES_PER_MM = 1e-3;

    /** The real part of the scattering amplitude, in metres, for each length. */
    final double[] real;

    final double[] imaginary;

    private final double fatness;
    private final double insideWavenumber;
    private final double firstScale;
    private final double scaleStep;
    private final double[] squaredScales;
    private final double[] strengths;
    private final double[] jincs;
    private final GaussIntegrator rule;

    /** @param sparePoints the points of the integral beyond those that its waves need: 2 is good to 0.01 dB */
    PieceEchoes(
            KrillShape shape,
            double frequencyKhz,
            TargetStrengthSettings krill,
            Lengths lengths,
            int sparePoints,
            double fatness) {
        double wavenumber = 2000 * Math.PI * frequencyKhz / krill.soundSpeedMs();
        this.fatness = fatness;
        this.insideWavenumber = wavenumber / krill.soundSpeedContrast();
        this.firstScale = METRES_PER_MM * lengths.firstMm() / KrillShape.LENGTH_MM;
        this.scaleStep = METRES_PER_MM * lengths.stepMm() / KrillShape.LENGTH_MM;
        this.real = new double[lengths.count()];
        this.imaginary = new double[lengths.count()];
        this.jincs = new double[lengths.count()];
        this.squaredScales = lengths.each(mm -> Math.pow(METRES_PER_MM * mm / KrillShape.LENGTH_MM, 2));
        double gamma = gamma(krill.densityContrast(), krill.soundSpeedContrast());
        this.strengths = Arrays.stream(squaredScales)
                .map(square -> wavenumber * insideWavenumber * gamma / 2 * square * Math.sqrt(square))
                .toArray();
        double mostChange = IntStream.range(0, shape.pieces())
                .mapToDouble(i -> shape.nodes().get(i).x()
                        - shape.nodes().get(i + 1).x()
                        + fatness
                                * Math.abs(shape.nodes().get(i).radius()
                                        - shape.nodes().get(i + 1).radius()))
                .max()
                .orElseThrow();
        double halfPhase = insideWavenumber * mostChange * Math.sqrt(squaredScales[lengths.count() - 1]);
        this.rule = RULES.legendre(sparePoints + (int) Math.ceil(0.6 * halfPhase), 0, 1);
    }

    /** How unlike water the body is, in compressibility and density together. */
    static double gamma(double densityContrast, double soundSpeedContrast) {
        return 1 / (densityContrast * soundSpeedContrast * soundSpeedContrast) + 1 / densityContrast - 2;
    }

    /** Works out {@link #real} and {@link #imaginary} for a wave that runs at this angle to the x axis. */
    void compute(KrillShape.Node from, KrillShape.Node to, double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double length = Math.sqrt(dx * dx + dy * dy);
        double across = Math.abs(dy * cos - dx * sin) / length;
        Arrays.fill(real, 0);
        Arrays.fill(imaginary, 0);
        for (int point = 0; point < rule.getNumberOfPoints(); point++) {
            double t = rule.getPoint(point);
            double radius = fatness * (from.radius() + t * (to.radius() - from.radius()));
            Jinc.fill(jincs, 2 * insideWavenumber * radius * across, squaredScales);
            add(
                    rule.getWeight(point) * length * radius * radius,
                    2 * insideWavenumber * ((from.x() + t * dx) * cos + (from.y() + t * dy) * sin));
        }
        for (int j = 0; j < real.length; j++) {
            real[j] *= strengths[j];
            imaginary[j] *= strengths[j];
        }
    }

    private void add(double weight, double phasePerScale) {
        double re = weight * Math.cos(phasePerScale * firstScale);
        double im = weight * Math.sin(phasePerScale * firstScale);
        double turnCos = Math.cos(phasePerScale * scaleStep);
        double turnSin = Math.sin(phasePerScale * scaleStep);
        for (int j = 0; j < real.length; j++) {
            real[j] += jincs[j] * re;
            imaginary[j] += jincs[j] * im;
            double turned = re * turnCos - im * turnSin;
            im = re * turnSin + im * turnCos;
            re = turned;
        }
    }
}
