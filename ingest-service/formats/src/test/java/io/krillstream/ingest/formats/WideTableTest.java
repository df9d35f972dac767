package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideTableTest {
    static final String BY_LENGTH = "survey,stratum,haul,volume_m3,X30,X31,X33\nS,A,H1,100,2,0,5\nS,A,H2,200,0,0,0\n";
    static final String BY_HAUL = "Lower Bin,North tow,South tow\n260,0,1.5\n270,2.25,0\n290,1,1\n300,,\n";
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'";

    @Test
    void countsUnderLengthsAreTheLongTablesRecords() throws Exception {
        assertThat(Samples.read(BY_LENGTH).records())
                .isEqualTo(Samples.read(
                                "survey,stratum,haul,volume_m3,length_mm,count\nS,A,H1,100,30,2\nS,A,H1,100,33,5\nS,A,H2,200,,\n")
                        .records());
    }

    @Test
    void lowerEdgesMayBeUnevenAndEndWithAnEmptyRow() throws Exception {
        assertThat(Samples.records(Haul.class, BY_HAUL, PLACE + "}").get(0).densities())
                .containsExactly(new LengthDensity(270, 290, 2.25), new LengthDensity(290, 300, 1));
    }

    @Test
    void mappingSaysThatWholeNumbersAreDensities() throws Exception {
        assertThat(Samples.records(Haul.class, BY_LENGTH, "{'wide': {'values': 'densities'}}")
                        .get(0)
                        .densities())
                .containsExactly(new LengthDensity(29.5, 30.5, 2), new LengthDensity(32.5, 33.5, 5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,0,5 | 2.5,0,5 | has fractions under its lengths, beside a volume",
                "2,0,5 | 2,,5 | row 2, X31: is empty, which is unknown and not zero",
                "H2,200 | H1,100 | row 3, haul: row 2 is the same haul",
                "X30,X31,X33 | 3.0,3.1,3.3 | looks like centimetres",
                "volume_m3 | >33 | looks like a length class, but not like the others"
            })
    void whatIsAmbiguousIsRefused(String right, String wrong, String message) {
        assertThat(Samples.refusal(BY_LENGTH.replace(right, wrong))).hasMessageContaining(message);
    }

    @Test
    void longTableWithAnUnknownHaulColumnIsNotTakenAsWide() throws Exception {
        String table = "Netz,length_mm,Anzahl\n1,30,2\n2,30,4\n3,31,Total\n";
        assertThat(Samples.refusal(table, PLACE + "}")).hasMessageContaining("A mapping can name the column haul");
        assertThat(
                        Samples.records(
                                Haul.class,
                                table,
                                PLACE
                                        + ", 'columns': {'haul': 'Netz', 'count': 'Anzahl'}, 'exclude': [{'column': 'Anzahl', 'value': 'Total'}]}"))
                .extracting(Haul::measured)
                .containsExactly(2L, 4L);
    }
}
