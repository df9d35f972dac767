package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How lengths were taken, labels of krill, and planned effort. */
class LengthConventionTest {
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'";

    private static Haul haul(String table, String mapping) throws Exception {
        return Samples.records(Haul.class, table, PLACE + mapping + "}").get(0);
    }

    @ParameterizedTest
    @CsvSource({"down, 41", "up, 39", "nearest, 40"})
    void lengthMovesToTheMiddleOfItsClass(String rounding, double middleMm) throws Exception {
        Haul byColumns = haul(
                "haul,length_mm,length_class_mm,length_rounding,length_standard\n1,40,2," + rounding + ",at\n", "");

        assertThat(byColumns.measurements()).containsExactly(Measurement.of(middleMm, 1));
        assertThat(byColumns.lengthStandard()).isEqualTo("AT");
        assertThat(haul(
                        "haul,length_mm\n1,40\n",
                        ", 'lengths': {'classMm': 2, 'rounding': '" + rounding + "', 'standard': 'AT'}"))
                .isEqualTo(byColumns);
    }

    @Test
    void statedClassIsSpreadOverTheModelsClasses() throws Exception {
        Haul haul = haul("haul,length_mm,count\n1,40,8\n", ", 'lengths': {'classMm': 2, 'rounding': 'down'}");

        assertThat(new LengthClasses(39, 43, 1).count(haul)).containsExactly(0, 2, 4, 2, 0);
    }

    @Test
    void haulOfTwoStandardsIsRefused() {
        assertThat(Samples.refusal("haul,length_mm,length_standard\n1,40,AT\n1,41,S1\n", PLACE + "}"))
                .hasMessageContaining("length_standard");
    }

    @Test
    void exportedTablesReadBackAsTheSameRecords() throws Exception {
        List<SurveyRecord> records = new ArrayList<>(Samples.records(
                Haul.class,
                "haul,length_mm,maturity,subgroup,length_rounding,length_standard\n1,40,F3D,deep,down,AT\n1,40,M2A,,down,AT\n",
                PLACE + "}"));
        records.addAll(Samples.records(
                Stratum.class, "survey,stratum,area_km2,planned_transects,planned_nmi\nS,A,900,8,350\n", "{}"));

        List<SurveyRecord> again = new ArrayList<>();
        for (TidyTable table : RecordTables.of(records)) {
            again.addAll(Samples.read(table.csv()).records());
        }

        assertThat(records).contains(new Stratum("S", "A", 900, null, 8, 350.0));
        assertThat(((Haul) records.get(0)).measurements())
                .extracting(Measurement::maturity)
                .containsExactly("F3D", "M2A");
        assertThat(again).containsExactlyInAnyOrderElementsOf(records);
    }
}
