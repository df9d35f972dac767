package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated files that cannot be right as they stand. Each is refused or mended. */
class ImpossibleInputTest {
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'}";
    private static final String ICES =
            "Data,Header,LogDistance,LogTime,LogLatitude,LogLongitude,SampleChannelDepthUpper,SampleChannelDepthLower,DataSaCategory,DataValue\n";
    private static final String STOX =
            "EDSU,DateTime,Latitude,Longitude,EffectiveLogDistance,Channel,MinChannelDepth,MaxChannelDepth,NASC\n";

    static SurveyFile read(String name, String options) throws Exception {
        Path path = Path.of("src/test/resources/simulated/defaults", name);
        return SurveyFile.read(
                path,
                path.getFileName().toString(),
                FileOption.applyAll(ReadOptions.NONE, "--survey S --stratum A " + options));
    }

    private static Survey survey(String name, String options) throws Exception {
        return Survey.group(read(name, options).records()).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing-9999/simulated-acoustics.csv      | row 46, nasc: 9999 looks like a mark
            covariate-999/simulated-environment.csv   | value: -999 looks like a mark
            echoview-seabed-over-layers/layers.csv    | more than krill can give
            layers-overlap/simulated-T1.csv           | overlaps another layer
            swarms-no-ends/simulated-T1.csv           | --intervals FIRST-LAST
            stratum-in-two-parts/simulated-strata.csv | A is given twice
            weighed-catch-taken-as-empty/hauls.csv    | haul 1 has no krill counted or measured, and is not empty
            subarea-taken-as-area/samples.csv         | --column haul=HEADING
            """)
    void caseIsRefused(String name, String message) {
        assertThatThrownBy(() -> read(name, "")).hasMessageContaining(message);
    }

    @Test
    void statedMarkIsUnknown() throws Exception {
        assertThat(survey("missing-9999/simulated-acoustics.csv", "--missing 9999")
                        .intervals())
                .filteredOn(each -> each.nasc() == null)
                .hasSize(4);
        assertThat(survey("missing-9999/simulated-acoustics.csv", "--missing none")
                        .intervals())
                .allMatch(each -> each.nasc() != null);
        assertThat(read("covariate-999/simulated-environment.csv", "--missing -999")
                        .records())
                .hasSize(69);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "haul,volume_m3,length_mm\n1,9999,40",
                "haul,catch_count,length_mm\n1,99999,40",
                "haul,length_mm\n1,9999",
                "haul,30,31,32\n1,4,9999,2",
                "variable,value\nice,-99.9",
                "variable,value\nice,9.96921e36",
                "transect,interval,density_g_m2\nT,1,9999.0",
                ICES + "Data,Record,1,2025-01-10T06:00,-60,-55,20,30,KRI,9999",
                STOX + "1,2025-01-10T06:00,-60,-55,1,1,20,30,9999"
            })
    void markIsRefusedInEveryKindOfTable(String table) {
        assertThat(Samples.refusal(table, PLACE)).hasMessageContaining("looks like a mark for missing data");
    }

    @Test
    void ninesAmongValuesOfTheirSizeWereMeasured() throws Exception {
        String table = IntStream.rangeClosed(9990, 10_010)
                .mapToObj(nasc -> "T," + nasc + "," + nasc)
                .collect(Collectors.joining("\n", "transect,interval,nasc\n", ""));
        assertThat(Samples.records(AcousticInterval.class, table, PLACE))
                .extracting(AcousticInterval::nasc)
                .contains(9999.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transect,interval,nasc\nT,1,2000000",
                ICES + "Data,Record,1,2025-01-10T06:00,-60,-55,20,30,KRI,2000000",
                STOX + "1,2025-01-10T06:00,-60,-55,1,1,20,30,2000000"
            })
    void seabedIsRefused(String table) {
        assertThat(Samples.refusal(table, PLACE)).hasMessageContaining("more than krill can give");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ICES
                        + "Data,Record,1,2025-01-10T06:00,-60,-55,20,250,KRI,9\nData,Record,1,2025-01-10T06:00,-60,-55,100,250,KRI,4",
                STOX + "1,2025-01-10T06:00,-60,-55,1,1,20,250,9\n1,2025-01-10T06:00,-60,-55,1,2,100,250,4"
            })
    void channelsThatOverlapAreRefused(String table) {
        assertThat(Samples.refusal(table, PLACE)).hasMessageContaining("overlaps another layer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ICES + "|Data,Record,%d,2025-01-10T%02d:00,%s,-55,20,30,KRI,5",
                STOX + "|%d,2025-01-10T%02d:00,%s,-55,6,1,20,30,5"
            })
    void cruiseThatTurnsMustBeCut(String layout) throws Exception {
        String[] headerAndRow = layout.split("\\|", 2);
        String table = IntStream.range(0, 20)
                .mapToObj(i -> headerAndRow[1].formatted(i, i, -60 - Math.abs(i - 10) / 10.0))
                .collect(Collectors.joining("\n", headerAndRow[0], ""));
        assertThat(Samples.refusal(table, PLACE)).hasMessageContaining("its track turns");
        assertThat(Samples.read(table, PLACE.replace("}", ", 'transect': 'T'}")).records())
                .hasSize(20);
    }

    @Test
    void endsOfASwarmExportGiveItsZeros() throws Exception {
        assertThat(survey("swarms-no-ends/simulated-T1.csv", "--intervals 1-50").intervals().stream()
                        .mapToDouble(AcousticInterval::nasc)
                        .average())
                .hasValue(50);
        assertThat(survey("echoview-no-swarms/T3.csv", "--regions swarms --intervals 1-20")
                        .intervals())
                .hasSize(20)
                .allMatch(each -> each.nasc() == 0);
    }

    @Test
    void stratumHasOneSpellingInAFileAndAcrossFiles(@TempDir Path folder) throws Exception {
        assertThat(survey("spelling/simulated-acoustics.csv", "").intervals())
                .hasSize(160)
                .extracting(AcousticInterval::stratum)
                .containsOnly("Shelf");
        Spellings spellings = new Spellings();
        spellings.keep("survey", "", "Spell");
        spellings.keep("stratum", "Spell", "Shelf");
        Path areas = Files.writeString(
                folder.resolve("areas.csv"), "survey,stratum,area_km2\nSPELL,SHELF,700\nOTHER,shelf,5\n");
        assertThat(SurveyFile.read(areas, "areas.csv", ReadOptions.NONE, List::of, spellings)
                        .records())
                .containsExactly(new Stratum("Spell", "Shelf", 700), new Stratum("OTHER", "SHELF", 5));
    }

    @Test
    void dietIsNeverARoutineHaul() throws Exception {
        assertThat(survey("diet/simulated-penguin-diet.csv", "").hauls())
                .extracting(Haul::trawlType)
                .containsOnly(TrawlType.DIET);
        assertThat(Samples.records(
                        Haul.class, "Hauls by SpeciesCategory, with backscatter\nhaul,length_mm\n1,40\n", PLACE))
                .extracting(Haul::trawlType)
                .containsOnly(TrawlType.ROUTINE);
        assertThat(Samples.refusal("Gentoo penguins, 2025\nhaul,length_mm\n1,40\n", PLACE))
                .hasMessageContaining("--trawl-type diet");
    }

    @Test
    void totalIsSkippedOnlyIfItIsTheSum() throws Exception {
        assertThat(survey("total-bay/simulated-hauls.csv", "").hauls()).hasSize(12);
        assertThat(Samples.read("stratum,area_km2\nTotal Bay,40\nShelf,70\nTotal,110\n", PLACE)
                        .records())
                .hasSize(2);
        assertThat(Samples.refusal("stratum,area_km2\nBay,40\nShelf,70\nTotal,150\n", PLACE))
                .hasMessageContaining("row 4: is called a total, but is not the sum");
        assertThat(Samples.read("haul,length_mm,count\nH1,30,4\nH1,31,5\nH2,30,7\nTotal,30,11\nTotal,31,5\n", PLACE)
                        .records())
                .hasSize(2);
        assertThat(Samples.refusal("haul,length_mm,count\nH1,30,4\nH1,31,5\nTotal,40,17\n", PLACE))
                .hasMessageContaining("is not the sum");
    }

    @Test
    void subareasAreNoSizes() {
        assertThat(Samples.refusal("Name,Area\nV1,48.1\nV2,58.4.2\n", PLACE)).hasMessageContaining("subareas");
    }

    @Test
    void nascOfTheOtherProcedureIsPassedOver() throws Exception {
        SurveyFile file = Samples.read("transect_num,interval,sA,template_nasc,adaptive_nasc\n3,1,12,40,50\n", PLACE);
        assertThat(file.stream().map(each -> ((AcousticInterval) each).nasc())).containsExactly(12.0);
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("columns_guessed");
        assertThat(Samples.refusal("transect,interval,template_nasc\nT,1,40\n", PLACE))
                .hasMessageContaining("cannot tell");
    }
}
