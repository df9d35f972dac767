package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How simulated hauls are pooled and weighed. */
class LengthFrequencyChoicesTest {
    /** One huge catch of small krill, in a tenth of the volume, and three small catches of large ones. */
    private static List<SurveyRecord> unlikeHauls() {
        return IntStream.range(0, 4)
                .<SurveyRecord>mapToObj(i -> new Haul(
                        "S",
                        "A",
                        null,
                        "H" + i,
                        null,
                        null,
                        i == 0 ? 100.0 : 1000.0,
                        i == 0 ? 2700.0 : 100.0,
                        TrawlType.ROUTINE,
                        List.of(Measurement.of(i == 0 ? 25 : 50, 100))))
                .toList();
    }

    @Test
    void bothLengthFrequenciesAreGivenAndTheirDifferenceIsADoubtOnlyAsMeasured() {
        Result measured = Simulated.result(unlikeHauls(), "A", "'replicates': 0, 'pooling': 'measured'");
        Result raised = Simulated.result(unlikeHauls(), "A", "'replicates': 0");
        PoolingComparison both = measured.estimateAs(BiomassEstimate.class).poolingComparison();

        assertThat(both.measured().lengthFrequency().get(25 - 10)).isCloseTo(0.25, within(1e-12));
        assertThat(both.raised().lengthFrequency().get(25 - 10)).isCloseTo(0.9, within(1e-12));
        assertThat(both.raised().conversionFactor())
                .isEqualTo(raised.estimateAs(BiomassEstimate.class).conversionFactor());
        assertThat(Warning.doubtCodes(measured.warnings())).containsExactly("pooling_matters");
        assertThat(Warning.doubtCodes(raised.warnings())).isEmpty();
    }

    @Test
    void poolingByDensityDividesByTheVolume() {
        assertThat(Simulated.estimate(unlikeHauls(), "A", "'replicates': 0, 'pooling': 'density'")
                        .poolingComparison()
                        .raised()
                        .lengthFrequency()
                        .get(25 - 10))
                .isCloseTo(27 / 27.3, within(1e-12));
    }

    /** Gravid females weigh 1.3 times what males do. They are half of the weighed krill, but a tenth of all. */
    @Test
    void massLawByMaturityMendsAnUnrepresentativeWeighedSample() {
        List<SurveyRecord> hauls = new ArrayList<>();
        for (int haul = 0; haul < 4; haul++) {
            List<Measurement> krill = new ArrayList<>();
            for (int lengthMm = 40; lengthMm < 55; lengthMm++) {
                double massG = 1e-5 * Math.pow(lengthMm, 3) * (haul % 2 == 0 ? 1.02 : 0.98);
                krill.add(new Measurement(lengthMm, 1, null, 1.3 * massG, "gravid", null, null));
                krill.add(new Measurement(lengthMm, 1, null, massG, "male", null, null));
                krill.add(new Measurement(lengthMm, 8, null, null, "male", null, null));
            }
            hauls.add(Simulated.haul("A", "H" + haul, TrawlType.ROUTINE, null, krill));
        }
        double truth = Simulated.estimate(
                        hauls, "A", "'massLaw': 'given', 'givenMassLaw': {'a': 1.03e-5, 'b': 3}, 'replicates': 0")
                .conversionFactor();

        BiomassEstimate oneLaw = Simulated.estimate(hauls, "A", "'replicates': 0");
        BiomassEstimate byStage = Simulated.estimate(hauls, "A", "'replicates': 100, 'massLawByMaturity': true");

        assertThat(oneLaw.conversionFactor()).isCloseTo(truth * 1.15 / 1.03, withinPercentage(0.01));
        assertThat(oneLaw.byMaturity().get(0).relativeMass()).isCloseTo(1.3 / 1.15, withinPercentage(0.01));
        assertThat(byStage.conversionFactor()).isCloseTo(truth, withinPercentage(0.01));
        assertThat(byStage.conversionFactorLimits().upper()).isBetween(1.01 * truth, 1.06 * truth);
    }
}
