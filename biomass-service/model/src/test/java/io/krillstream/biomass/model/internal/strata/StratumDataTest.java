package io.krillstream.biomass.model.internal.strata;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.Simulated;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;

class StratumDataTest {
    private static final Haul HAUL = Simulated.haul("A", "1", TrawlType.ROUTINE, null, List.of(Measurement.of(40, 30)));
    private static final AcousticInterval NASC = Simulated.interval("A", 7, 1, 1, 100);
    private static final AcousticInterval DENSITY = Simulated.densities("A", 25).get(0);
    private static final AcousticInterval BOTH =
            new AcousticInterval("S", "A", null, "A1", 1L, null, null, 1.0, 100.0, 25.0);
    private static final String TOO_FEW_KRILL = "conversion factors need 30 measured krill, and there are 0";

    @Test
    void nascIsPreferredWhereHaulsCanConvertIt() {
        assertThat(of(HAUL, NASC)).isInstanceOf(StratumData.Converted.class);
        assertThat(of(HAUL, BOTH)).isInstanceOf(StratumData.Converted.class);
        assertThat(StratumWarnings.of(of(HAUL, BOTH), BiomassSettings.DEFAULTS))
                .extracting(Warning::code)
                .contains("densities_unused");
    }

    @Test
    void givenDensityStandsWithOrWithoutHauls() {
        assertThat(List.of(of(DENSITY), of(HAUL, DENSITY), of(BOTH)))
                .allSatisfy(stratum -> assertThat(stratum)
                        .isInstanceOfSatisfying(
                                StratumData.GivenDensity.class,
                                given -> assertThat(given.densityGm2()).isEqualTo(25)));
    }

    @Test
    void haulsAloneGiveNoDensity() {
        assertThat(of(HAUL)).isInstanceOf(StratumData.HaulsOnly.class);
        assertThat(of(HAUL).whyNoDensity()).contains("it has no acoustics");
    }

    @Test
    void missingStratumSaysWhatItLacks() {
        assertThat(List.of(of(), of(NASC), of(HAUL, NASC, DENSITY)))
                .extracting(stratum -> ((StratumData.Missing) stratum).reason())
                .containsExactly(
                        TOO_FEW_KRILL,
                        "NASC cannot be turned into density: " + TOO_FEW_KRILL,
                        "some intervals have only NASC and others only a density. Give one of the two for all");
        assertThat(of().whyNoDensity()).contains("it has no acoustics");
    }

    private static StratumData of(SurveyRecord... records) {
        BiomassSettings settings = BiomassSettings.DEFAULTS;
        return StratumData.of(StratumSamples.of(
                Survey.of("S", List.of(records)),
                "A",
                null,
                settings,
                new CrossSections(Survey.of("S", List.of()), settings)));
    }
}
