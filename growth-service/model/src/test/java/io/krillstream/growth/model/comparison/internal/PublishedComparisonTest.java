package io.krillstream.growth.model.comparison.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.growth.model.comparison.ComparisonEstimate;
import io.krillstream.growth.model.comparison.ComparisonSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures of Reid et al. (2002). */
class PublishedComparisonTest {
    @Test
    void table2GivesThePublishedPairedT() {
        ComparisonEstimate.Summary summary = PairedSummary.summary(
                new double[] {1.9, 1.2, 2.2, 2.3, 2.4, 0.7, 1.2, 1.9, 1.3, 2.8},
                new double[] {.0919, .0659, .0583, .0634, .1252, .1792, .0819, .0572, .1693, .2076},
                new double[] {.0266, .0182, .0459, .0433, .0972, .0562, .0089, .0241, .0140, .0491});
        assertThat(summary.t()).isCloseTo(4.11, within(0.005));
        assertThat(summary.meanMortality()).isCloseTo(1.8, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"26,38.3", "28,40.8", "48,60.2"})
    void sourceLengthsMapToTheTargets(double sourceMm, double targetMm) {
        ComparisonSettings settings = ComparisonSettings.DEFAULTS;
        assertThat(settings.targetGrowth().lengthMm(settings.sourceGrowth().age(sourceMm)))
                .isCloseTo(targetMm, within(0.05));
    }
}
