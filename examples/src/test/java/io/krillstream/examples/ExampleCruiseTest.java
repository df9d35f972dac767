package io.krillstream.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.biomass.model.BiomassEstimator;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.recruitment.model.RecruitmentEstimator;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExampleCruiseTest {
    private static Survey cruise;

    @BeforeAll
    static void read() throws Exception {
        List<SurveyRecord> records = new ArrayList<>();
        for (String name : List.of("hauls.csv", "acoustics.csv", "strata.csv")) {
            SurveyFile file = SurveyFile.read(Path.of("cruise", name), name, ReadOptions.NONE);
            assertThat(file.warnings()).isEmpty();
            records.addAll(file.records());
        }
        cruise = Survey.of(ExampleCruise.SURVEY, records);
    }

    @Test
    void filesAreWhatTheGeneratorWrites() {
        ExampleCruise.files(1)
                .forEach((name, text) -> assertThat(Path.of("cruise", name)).hasContent(text));
    }

    @Test
    void estimatesRecoverTheTruth() {
        double trueCv = SimulatedEchosounder.cvOfMeanNasc();
        for (Population truth : ExampleCruise.STRATA) {
            JsonNode growth = estimate(new GrowthEstimator(), truth, null);
            assertThat(growth.get("increment30").asDouble()).isCloseTo(Population.incrementMm(30), within(0.3));
            for (int leg = 1; leg <= 2; leg++) {
                assertThat(estimate(new RecruitmentEstimator(), truth, "" + leg)
                                .get("proportion")
                                .asDouble())
                        .isCloseTo(truth.recruitment(), within(0.06));
                JsonNode biomass = estimate(new BiomassEstimator(), truth, "" + leg);
                assertThat(biomass.get("conversionFactor").asDouble())
                        .isCloseTo(truth.conversionFactor(leg), withinPercentage(6));
                // The 95% range of sampling error, from how the cruise is drawn and not from the estimate.
                assertThat(biomass.get("biomassTonnes").asDouble())
                        .isCloseTo(truth.biomassTonnes(leg), withinPercentage(100 * 1.96 * trueCv));
                // A CV from 20 skewed transects is itself out by up to 40%, in about 19 cruises of 20.
                assertThat(biomass.get("densityCv").asDouble()).isCloseTo(trueCv, withinPercentage(40));
                assertThat(truth.biomassTonnes(leg))
                        .isBetween(
                                biomass.at("/biomass/transectLimits/lower").asDouble(),
                                biomass.at("/biomass/transectLimits/upper").asDouble());
            }
        }
    }

    private static JsonNode estimate(Estimator<?, ?> estimator, Population population, String leg) {
        Settings settings = Settings.DEFAULTS.with(estimator.kind(), "replicates", 0);
        return new Estimation<>(estimator, cruise, settings)
                .result(new Unit(cruise.name(), population.stratum(), leg), 0, 2)
                .estimate();
    }
}
