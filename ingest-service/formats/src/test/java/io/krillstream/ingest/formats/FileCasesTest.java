package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.FileContents;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Sex;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated files, each of a kind that is easily misread. */
class FileCasesTest {
    private static final Path FILES = Path.of("src/test/resources/simulated/files");
    private static final String PLACE = "--survey S --stratum A ";

    /** A file's records, after a round trip through our own tables, and what is said of the file. */
    private record Reading(List<SurveyRecord> records, String said) {
        List<Haul> hauls() {
            return only(Haul.class);
        }

        List<AcousticInterval> intervals() {
            return only(AcousticInterval.class);
        }

        List<Stratum> strata() {
            return only(Stratum.class);
        }

        long measured() {
            return hauls().stream().mapToLong(Haul::measured).sum();
        }

        double nasc() {
            return intervals().stream().mapToDouble(AcousticInterval::nasc).sum();
        }

        static double density(Haul haul) {
            return haul.densities().stream().mapToDouble(LengthDensity::density).sum();
        }

        private <R> List<R> only(Class<R> type) {
            return records.stream().filter(type::isInstance).map(type::cast).toList();
        }
    }

    @TempDir
    Path folder;

    /** The options are a command line, which may end with --mapping FILE. */
    private static Reading read(String name, String options) throws Exception {
        String[] lineAndMapping = options.split("--mapping ", 2);
        ReadOptions mapping = lineAndMapping.length == 1
                ? ReadOptions.NONE
                : ReadOptions.parse(Files.readString(Path.of(lineAndMapping[1])));
        Path path = FILES.resolve(name);
        try (SurveyFile file =
                SurveyFile.read(path, path.getFileName().toString(), FileOption.applyAll(mapping, lineAndMapping[0]))) {
            List<SurveyRecord> records = new ArrayList<>();
            for (String table : Stream.concat(
                            RecordTables.geoJson(file.records()).stream(),
                            RecordTables.of(file.records()).stream().map(TidyTable::csv))
                    .toList()) {
                records.addAll(Samples.records(SurveyRecord.class, table, "{}"));
            }
            return new Reading(
                    records,
                    Stream.concat(
                                    FileContents.lines(file).stream(),
                                    file.warnings().stream().map(Warning::message))
                            .collect(Collectors.joining("\n")));
        }
    }

    private static String refusal(String name, String options) {
        return assertThrows(RefusedFileException.class, () -> read(name, options))
                .getMessage();
    }

    private String mapping(String json) throws IOException {
        return "--mapping " + Files.writeString(folder.resolve("mapping.json"), json.replace('\'', '"'));
    }

    @Test
    void icesCatchesAreRaised() throws Exception {
        assertThat(read("ices-biotic-catch-dropped/biotic.csv", "").hauls())
                .extracting(Haul::catchCount)
                .containsExactly(800.0, 1040.0, 1240.0, 680.0, 40.0, 80.0, 40.0, 120.0);
    }

    @Test
    void swarmsMakeOneTransect() throws Exception {
        String name = "echoview-swarms-as-transects";
        assertThat(read(name + "/T1.csv", PLACE).intervals())
                .allMatch(each -> each.transect().equals("T1"))
                .extracting(AcousticInterval::nasc)
                .containsExactly(160.0, 0.0, 0.0, 20.0, 0.0, 120.0);
    }

    @Test
    void echoviewDistancesMayBeMetres() throws Exception {
        assertThat(read("echoview-distance-in-metres/export.csv", PLACE).intervals())
                .extracting(AcousticInterval::distanceNmi)
                .containsExactly(1.0, 1.0, 1.0);
    }

    @Test
    void stoxNaIsZero() throws Exception {
        String name = "stox-nasc-na-is-zero";
        Reading reading = read(name + "/NASCData.txt", PLACE);
        assertThat(reading.intervals()).hasSize(6);
        assertThat(reading.nasc() / 6).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--species KRI", ""})
    void speciesAreNotPooled(String option) throws Exception {
        Reading reading = read("species-pooled/lengths.csv", PLACE + option);
        assertThat(reading.measured()).isEqualTo(3);
        assertThat(reading.said()).contains("3 hauls (1 empty)", "left out the species");
    }

    @Test
    void lengthStandardsAreNotPooled() {
        assertThat(refusal("length-standard-mixed/hauls.csv", "")).contains("length_type", "AT, carapace, S3");
    }

    @ParameterizedTest
    @CsvSource({
        "long-table-taken-as-wide/lengths.csv, 6",
        "long-table-taken-as-wide/with-text.csv, 6",
        "long-table-fractions/padded.csv, 4",
        "typed-by-hand/total.csv, 9",
        "typed-by-hand/units-row.csv, 4"
    })
    void krillAreCounted(String name, long krill) throws Exception {
        assertThat(read(name, PLACE).measured()).isEqualTo(krill);
    }

    @Test
    void haulMayBeNamedBySeveralColumns() throws Exception {
        String table = "haul-named-by-two-columns/lengths.csv";
        assertThat(read(table, "--mapping " + FILES.resolve("haul-named-by-two-columns/mapping.json"))
                        .hauls())
                .extracting(Haul::measured)
                .containsExactly(4L, 5L, 6L, 2L);
        String advice = "--column \"haul=Station + Event + Netno\"";
        assertThat(read(table, PLACE).said()).contains("Event and Netno vary within haul 65", advice);
        assertThat(read(table, PLACE + advice).hauls()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"datetime.csv", "ymd.csv"})
    void dateMayBeATimeOrSeveralColumns(String name) throws Exception {
        assertThat(read("haul-date-columns/" + name, "").hauls().get(0).date()).isEqualTo("2025-01-10");
    }

    @ParameterizedTest
    @CsvSource({
        "geojson-name-advice-merges-strata/strata.geojson, --survey S",
        "geojson-name-advice-merges-strata/strata.geojson, --survey S --stratum A",
        "geojson-open-ring/strata.geojson, ''"
    })
    void featuresKeepTheirNames(String name, String options) throws Exception {
        Reading reading = read(name, options);
        assertThat(reading.strata())
                .allSatisfy(stratum -> assertThat(stratum.areaKm2()).isCloseTo(36_172.95, within(0.005)))
                .extracting(Stratum::stratum)
                .containsExactlyInAnyOrder("West", "East");
        assertThat(reading.said().contains("It was closed")).isEqualTo(name.contains("open-ring"));
    }

    @Test
    void polygonsMayBeProjected() throws Exception {
        assertThat(read("geojson-epsg6932/strata.json", "--survey S").strata())
                .singleElement()
                .satisfies(stratum -> {
                    assertThat(stratum.stratum()).isEqualTo("West");
                    assertThat(stratum.areaKm2()).isCloseTo(36_173, within(1.0));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"commas.csv", "points.csv"})
    void latitudeShowsTheDecimalMark(String name) throws Exception {
        List<Haul> hauls = read("semicolons-and-three-decimals/" + name, "").hauls();
        assertThat(hauls).extracting(Haul::measured).containsExactly(4L, 2L);
        assertThat(hauls.get(0).position().latitude()).isEqualTo(-60.25);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rangesAreClasses(boolean mapped) throws Exception {
        List<Haul> hauls = read(
                        "wide-range-headings/diet.csv",
                        mapped ? "--mapping " + FILES.resolve("wide-range-headings/mapping.json") : PLACE)
                .hauls();
        assertThat(hauls).hasSize(2);
        assertThat(hauls.stream()
                        .flatMap(haul -> haul.measurements().stream())
                        .collect(Collectors.groupingBy(
                                Measurement::lengthMm, Collectors.summingInt(Measurement::count))))
                .isEqualTo(Map.of(18.0, 1, 23.0, 3, 28.0, 8, 33.0, 15, 38.0, 8));
    }

    @Test
    void raisedCountsAreDensities() throws Exception {
        assertThat(read(
                                "long-table-fractions/raised.csv",
                                "--mapping " + FILES.resolve("long-table-fractions/mapping.json"))
                        .hauls())
                .extracting(haul -> Words.rounded(Reading.density(haul), 9))
                .containsExactly("25.7", "34.3");
    }

    @Test
    void pooledFrequencyHasItsMeanLength() throws Exception {
        String pooled = "long-table-fractions/pooled.txt";
        assertThat(read(pooled, PLACE).said()).contains("Mean length 40");
    }

    @Test
    void columnsMayBeGivenByPosition() throws Exception {
        String table = "headerless-spaces/XX1_11_krill.txt";
        assertThat(refusal(table, PLACE)).contains("{\"header\": false, \"columns\": {\"time\": [YEAR, MONTH");
        assertThat(read(
                                table,
                                PLACE + "--transect 11 "
                                        + mapping(
                                                "{'header': false, 'columns': {'time': [1, 2, 3, 4, 5, 6], 'latitude': 7, 'longitude': 8, 'density_g_m2': 10}}"))
                        .intervals())
                .extracting(AcousticInterval::densityGm2)
                .containsExactly(2.0, 4.0, 12.0);
    }

    @Test
    void areasHaveUnits() throws Exception {
        assertThat(read("header-said-to-be-missing/areas.csv", PLACE).strata())
                .extracting(Stratum::areaKm2)
                .containsExactly(41_000.0, 23_000.0);
        for (String options :
                List.of("--survey S", "--mapping " + FILES.resolve("header-said-to-be-missing/mapping.json"))) {
            assertThat(read("header-said-to-be-missing/stox-areas.txt", options).strata())
                    .extracting(Stratum::areaKm2)
                    .containsExactly(3429.904);
        }
    }

    @Test
    void whatIsTypedByHand() throws Exception {
        assertThat(read("typed-by-hand/case.csv", "").hauls())
                .extracting(Haul::measured)
                .containsExactly(2L);
        assertThat(read("typed-by-hand/units-in-cells.csv", "").hauls().get(0).measurements())
                .containsExactly(Measurement.of(30, 1));
        assertThat(refusal("typed-by-hand/sex-codes.csv", "")).contains("\"codes\"");
        assertThat(read("typed-by-hand/sex-codes.csv", mapping("{'codes': {'sex': {'1': 'male', '2': 'female'}}}"))
                        .hauls()
                        .get(0)
                        .measurements())
                .extracting(Measurement::sex)
                .containsExactly(Sex.MALE, Sex.FEMALE);
    }

    @Test
    void warningsComeOneToAKind() throws Exception {
        assertThat(read("warning-flood/hauls.csv", "").said().lines())
                .filteredOn(line -> line.contains("several krill"))
                .singleElement()
                .asString()
                .contains("row 2", "and 39 more like it, first in rows 3, 4, 5, 6, 7");
        assertThat(read("warning-flood/dates.csv", "").said().lines().filter(line -> line.contains("row ")))
                .hasSizeLessThan(2);
    }

    @Test
    void gearAndMeshReachTheHaul() throws Exception {
        assertThat(read("gear-differs/hauls.csv", "").hauls())
                .extracting(haul -> haul.gear() + " " + haul.meshMm())
                .containsExactly("RMT8 4.5", "RMT8 4.5", "Commercial trawl 16.0", "Commercial trawl 16.0");
    }

    @Test
    void xmlIsKnownByItsContent() throws Exception {
        Reading reading = read("xml-not-named/acoustic.xml", PLACE);
        assertThat(reading.intervals()).hasSize(2);
        assertThat(reading.nasc()).isEqualTo(20);
    }
}
