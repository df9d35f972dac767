package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SurveyFileTest {
    private static final String CLEAN = """
            survey,stratum,haul,date,volume_m3,length_mm,count
            Ø1,A,H1,2021-02-13,1200.5,30.5,2
            Ø1,A,H1,2021-02-13,1200.5,41,1
            Ø1,A,H2,,,,
            """;

    @Test
    void readsHaulsAndKeepsEmptyOnes() throws Exception {
        assertThat(Samples.read(CLEAN).records())
                .containsExactly(
                        new Haul(
                                "Ø1",
                                "A",
                                null,
                                "H1",
                                LocalDate.of(2021, 2, 13),
                                null,
                                1200.5,
                                null,
                                TrawlType.ROUTINE,
                                List.of(Measurement.of(30.5, 2), Measurement.of(41, 1))),
                        new Haul("Ø1", "A", null, "H2", null, null, null, null, TrawlType.ROUTINE, List.of()));
    }

    static Stream<byte[]> variants() {
        return Stream.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(Charset.forName("windows-1252")),
                CLEAN.replace("\n", "\r").getBytes(UTF_8),
                CLEAN.replace(',', ';').replace('.', ',').getBytes(UTF_8),
                CLEAN.replace(',', '\t').getBytes(UTF_8),
                CLEAN.replace("haul,", " Station ,")
                        .replace("length_mm", "TL (mm)")
                        .getBytes(UTF_8),
                ("Krill lengths\n\n" + CLEAN.replace("H2,,,,", "H2,NA,NA,NA,NA") + ",,,,,,\n").getBytes(UTF_8),
                CLEAN.replace("length_mm", "length_cm")
                        .replace("30.5", "3.05")
                        .replace(",41,", ",4.1,")
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void ordinaryVariationGivesTheSameRecords(byte[] variant) throws Exception {
        assertThat(Samples.read(variant, ReadOptions.NONE).records())
                .isEqualTo(Samples.read(CLEAN).records());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "41,1 | 41,-1 | row 3, count: expected a whole number",
                "1200.5,41 | 0,41 | row 3, volume_m3: expected a number above zero",
                "1200.5,41 | 1300,41 | row 3, volume_m3: disagrees with row 2 about haul H1",
                "H2, | H2,2021-02-30 | row 4, date: 2021-02-30 is not a day",
                "H2,,,, | H2,,,4.3,1 | row 4, length_mm: 4.3 looks like centimetres",
                "H2,,,, | H2,,,,5 | row 4, length_mm: is empty, but the row has a count",
                "H2,,,, | H2,, | row 4: has 5 cells, but the header has 7",
                "stratum | zone | row 2, stratum: there is none. Add the column, or pass --stratum"
            })
    void refusalNamesThePlaceAndTheCause(String right, String wrong, String message) {
        assertThat(Samples.refusal(CLEAN.replace(right, wrong))).hasMessageContaining(message);
    }

    @Test
    void refusalListsTheFirstHundredAndCountsTheRest() {
        RefusedFileException refusal = Samples.refusal("survey,stratum,area_km2\n" + "S,A,-1\n".repeat(150));
        assertThat(refusal.problems()).hasSize(100);
        assertThat(refusal.total()).isEqualTo(150);
    }

    @Test
    void twoDifferentRecordsWithOneIdentityAreRefused() {
        assertThat(Samples.refusal("survey,stratum,transect,interval,nasc\nS,A,T,1,5\nS,A,T,1,6\n"))
                .hasMessageContaining("row 3, interval: row 2 has the same");
    }

    @Test
    void numberThatMayHoldAThousandsSeparatorIsRefused() {
        assertThat(Samples.refusal("survey;stratum;area_km2\nS;A;43,865\n"))
                .hasMessageContaining("43,865 could be a decimal or thousands");
    }

    @Test
    void doubtfulValuesAreAcceptedWithAWarning() throws Exception {
        SurveyFile file =
                Samples.read("survey,stratum,haul,lat,lon,catch_count,length_mm,count,winch\nS,A,1,0,0,1,120,2,x\n");
        assertThat(file.warnings())
                .extracting(Warning::code)
                .containsExactlyInAnyOrder("unknown_columns", "no_position", "implausible_length", "catch_disagrees");
    }

    @Test
    void namesThatDifferInCaseAreOne() throws Exception {
        SurveyFile file = Samples.read("survey,stratum,leg,haul,length_mm\nS,North,1.0,1,30\nS,north,1,2,30\n");
        assertThat(file.warnings())
                .extracting(Warning::message)
                .containsExactly("sample.csv, row 3, stratum: north is taken as North (and 1 more like it)");
        assertThat(file.stream().map(haul -> ((Haul) haul).leg())).containsOnly("1");
        assertThat(file.stream().map(haul -> ((Haul) haul).stratum())).containsOnly("North");
    }
}
