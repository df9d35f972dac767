package io.krillstream.recruitment.model.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class CmixEstimatorTest {
    private static final List<Double> EDGES_MM = List.of(280.0, 285.0, 290.0, 295.0, 300.0, 305.0, 310.0, 315.0, 320.0);

    /** Simulated hauls of one age group of fish, of 300 ± 10 mm, which differ only in their total density. */
    private static Result fit(boolean minimise) {
        NormalDistribution lengths = new NormalDistribution(300, 10);
        List<List<Double>> hauls = Stream.of(90, 95, 100, 105, 110)
                .map(total -> IntStream.range(1, EDGES_MM.size())
                        .mapToObj(j -> total * lengths.probability(EDGES_MM.get(j - 1), EDGES_MM.get(j)))
                        .toList())
                .toList();
        Settings settings = Settings.DEFAULTS
                .with(CmixEstimator.KIND, "meansMm", List.of(new Range(285, 320)))
                .with(CmixEstimator.KIND, "replicates", 0);
        Estimation<?, ?> estimation =
                new Estimation<>(new CmixEstimator(EDGES_MM, hauls, minimise), Survey.of("FILE", List.of()), settings);
        return estimation.result(new Unit("FILE", null, null), 0, 1);
    }

    @Test
    void fitsASingleComponentOnTheFilesOwnClasses() {
        RecruitmentEstimate estimate = fit(true).estimateAs(RecruitmentEstimate.class);
        assertThat(estimate.classes())
                .extracting(RecruitmentEstimate.LengthClass::lowerMm)
                .isEqualTo(EDGES_MM.subList(0, 8));
        assertThat(estimate.components()).singleElement().satisfies(component -> {
            assertThat(component.meanMm()).isCloseTo(300, within(0.05));
            assertThat(component.sdMm()).isCloseTo(10, within(0.05));
            assertThat(component.density()).isCloseTo(100, within(0.5));
        });
        assertThat(estimate.densityUnit()).isEqualTo("as given");
    }

    @Test
    void warnsOnlyWhereTheFileTurnsTheSearchOff() {
        assertThat(fit(false).warnings()).extracting(Warning::code).contains("not_minimised");
        assertThat(fit(true).warnings()).extracting(Warning::code).doesNotContain("not_minimised");
    }
}
