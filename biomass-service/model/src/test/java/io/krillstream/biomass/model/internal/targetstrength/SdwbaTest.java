package io.krillstream.biomass.model.internal.targetstrength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.biomass.model.Simulated;
import io.krillstream.biomass.model.TargetStrength;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.BesselJ;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are from an independent implementation of the model, for a krill of 38.35 mm. */
class SdwbaTest {

    private static final TargetStrengthSettings USUAL = TargetStrengthSettings.DEFAULTS;
    private static final Lengths ONE = new Lengths(38.35, 1, 1);
    private static final List<KrillShape.Node> NODES = KrillShape.MEASURED.nodes();

    @Test
    void piecesEchoAsExpectedAtBroadside() {
        PieceEchoes piece = new PieceEchoes(KrillShape.MEASURED, 120, USUAL, ONE, 5, 1.4);
        piece.compute(NODES.get(6), NODES.get(7), Math.PI / 2);

        assertThat(piece.real[0]).isCloseTo(4.823441e-5, within(1e-11));
        assertThat(piece.imaginary[0]).isCloseTo(-3.910750e-5, within(1e-11));
        assertThat(sumOfPieces(90)).containsExactly(new double[] {4.221348e-4, -4.127751e-4}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0, -78.0022, -94.6349", "70, -78.1144, -80.2934", "90, -65.5489, -64.5770", "110, -81.1696, -104.2840"
    })
    void crossSectionAtOneAngleWithAndWithoutRandomPhases(int degrees, double withPhases, double without) {
        double[] sum = sumOfPieces(degrees);

        assertThat(10 * Math.log10(new Sdwba(120, USUAL).byAngle(ONE, 5, 1)[0][degrees]))
                .isCloseTo(withPhases, within(1e-3));
        assertThat(20 * Math.log10(Math.hypot(sum[0], sum[1]))).isCloseTo(without, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"38, -83.2197", "70, -76.5164", "120, -73.8516", "200, -78.1935", "333, -77.0472"})
    void targetStrengthAtEachFrequency(double khz, double decibels) {
        assertThat(ofStandardKrill(khz)).isCloseTo(decibels, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {18, 120, 137, 333, 1000})
    void tableEqualsEachLengthAloneWithAFinerIntegral(double khz) {
        Sdwba model = new Sdwba(khz, USUAL);
        Lengths lengths = Lengths.between(2, 200, 6.6);
        double[] weights = Sdwba.orientationWeights(-20, 28);

        assertThat(model.decibels(lengths))
                .containsExactly(
                        lengths.each(mm ->
                                10 * Math.log10(Sdwba.mean(model.byAngle(new Lengths(mm, 1, 1), 14, 1)[0], weights))),
                        within(1e-3));
    }

    @Test
    void jincAgreesWithALibraryOnBothSidesOfItsSwitch() {
        for (double z = 0.01; z < 200; z *= 1.02) {
            double[] value = new double[1];
            Jinc.fill(value, z, new double[] {1});

            assertThat(value[0]).as("at %s", z).isCloseTo(BesselJ.value(1, z) / z, within(1e-10));
        }
    }

    @Test
    void onlyFifteenAndSixteenPiecesCannotBeCut() {
        assertThat(IntStream.range(14, 470)
                        .filter(n -> KrillShape.MEASURED
                                .cutInto(n)
                                .filter(cut -> cut.pieces() == n)
                                .isEmpty()))
                .containsExactly(15, 16);
        assertThat(new Sdwba(123, USUAL).warning().map(Warning::code)).contains("shape_not_cut");
        assertThat(ofStandardKrill(120.01)).isCloseTo(-73.8516, within(0.01));
    }

    @Test
    void quickCurveIsWithinItsClaimOfTheModel() {
        Lengths lengths = Lengths.between(10, 65, 1);

        assertThat(lengths.each(TargetStrength::decibels))
                .containsExactly(new Sdwba(120, USUAL).decibels(lengths), within(0.1));
    }

    /** The draws come from a few runs and a scaling law. Here the model is run in full for some of them. */
    @ParameterizedTest
    @CsvSource({"38, -20, 28", "120, -20, 28", "120, 11, 4", "200, -20, 28"})
    void drawsOfTheParametersMatchFullRuns(double khz, double meanDeg, double sdDeg) {
        TargetStrengthSettings stated = new TargetStrengthSettings(
                meanDeg,
                sdDeg,
                1.4,
                1.0357,
                1.0279,
                1456,
                120,
                new TargetStrengthSettings.Errors(5, sdDeg / 5, 0.1, 0.0067, 0.0024));
        Lengths lengths = Lengths.between(10, 67, 1);
        double[][] ratios = ParameterDraws.ratios(khz, stated, lengths);
        double[] centre = new Sdwba(khz, stated).decibels(lengths);
        double[][] normals = ParameterDraws.normals();
        for (int draw = 0; draw < ParameterDraws.COUNT; draw += 37) {
            double[] z = normals[draw];
            TargetStrengthSettings drawn = new TargetStrengthSettings(
                    meanDeg + 5 * z[0],
                    lognormal(sdDeg, sdDeg / 5, z[1]),
                    lognormal(1.4, 0.1, z[2]),
                    1 + lognormal(0.0357, 0.0067, z[3]),
                    1 + lognormal(0.0279, 0.0024, z[4]),
                    1456,
                    120,
                    TargetStrengthSettings.Errors.NONE);

            assertThat(Arrays.stream(ratios[draw])
                            .map(ratio -> 10 * Math.log10(ratio))
                            .toArray())
                    .containsExactly(
                            MathArrays.ebeSubtract(new Sdwba(khz, drawn).decibels(lengths), centre), within(0.05));
        }
    }

    @Test
    void lengthsOfHaulsLoseTheirTailsAndAreRoundedOutwards() {
        List<Measurement> krill =
                List.of(Measurement.of(12, 2), Measurement.of(29, 1), Measurement.of(41, 95), Measurement.of(61, 2));

        assertThat(DbWindows.lengthsOf(List.of(Simulated.haul("A", "1", TrawlType.ROUTINE, null, krill))))
                .contains(new Range(20, 50));
    }

    private static double lognormal(double median, double sd, double z) {
        return median * Math.exp(z * Math.sqrt(Math.log(1 + sd * sd / (median * median))));
    }

    private static double[] sumOfPieces(int degrees) {
        PieceEchoes piece = new PieceEchoes(KrillShape.MEASURED, 120, USUAL, ONE, 5, 1.4);
        double[] sum = new double[2];
        for (int i = 0; i < 14; i++) {
            piece.compute(NODES.get(i), NODES.get(i + 1), Math.toRadians(degrees));
            sum[0] += piece.real[0];
            sum[1] += piece.imaginary[0];
        }
        return sum;
    }

    private static double ofStandardKrill(double khz) {
        return new Sdwba(khz, USUAL).decibels(new Lengths(38.35, 1, 1))[0];
    }
}
