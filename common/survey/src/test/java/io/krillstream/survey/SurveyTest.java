package io.krillstream.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
    private static Haul haul(String leg, String name, Measurement... krill) {
        return new Haul("S", "A", leg, name, null, null, null, null, TrawlType.ROUTINE, List.of(krill));
    }

    @Test
    void rowsPerKrillAndRowsPerLengthGiveTheSameHaul() {
        assertThat(haul("1", "H", Measurement.of(31, 1), Measurement.of(30, 1), Measurement.of(31, 1)))
                .isEqualTo(haul("1", "H", Measurement.of(30, 1), Measurement.of(31, 2)));
    }

    @Test
    void slashesInNamesCannotMakeKeysCollide() {
        assertThat(haul("a/b", "c").key()).isNotEqualTo(haul("a", "b/c").key());
        assertThat(haul("a%2Fb", "c").key()).isNotEqualTo(haul("a/b", "c").key());
    }

    @Test
    void laterRecordWithTheSameKeyStands() {
        Haul corrected = haul("1", "H", Measurement.of(40, 1));
        assertThat(Survey.group(List.of(haul("1", "H"), corrected)).get(0).hauls())
                .containsExactly(corrected);
    }

    @ParameterizedTest
    @CsvSource({"9.49,-1", "9.5,0", "10.49,0", "10.5,1", "65.49,55", "65.5,-1"})
    void classHoldsItsLowerEdgeButNotItsUpper(double lengthMm, int index) {
        assertThat(new LengthClasses(10, 65, 1).indexOf(lengthMm)).isEqualTo(index);
    }

    @Test
    void distanceHoldsAcross180Degrees() {
        assertThat(new Position(-60, 179.5).distanceNmi(new Position(-60, -179.5)))
                .isCloseTo(30, within(0.001));
    }
}
