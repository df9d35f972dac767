package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.krillstream.ingest.formats.internal.ledger.MergedFiles;
import io.krillstream.ingest.formats.internal.ledger.NewVersionException;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which records of several files are one sample, and which are not. The tables are simulated. */
class SameSamplesTest {
    private static final String HAULS = "survey,stratum,haul,date,latitude,longitude,volume_m3,length_mm,count\n";

    private static List<SurveyRecord> merged(String... tables) throws Exception {
        MergedFiles merged = new MergedFiles();
        for (String table : tables) {
            merged.add(Samples.read(table), ReadOptions.NONE);
        }
        return merged.records().toList();
    }

    private static Set<SurveyRecord> records(String... tables) throws Exception {
        Set<SurveyRecord> records = new HashSet<>();
        for (String table : tables) {
            records.addAll(Samples.read(table).records());
        }
        return records;
    }

    private static String line(String shared, String own) {
        return new Line(shared + " " + own).table();
    }

    /** The columns are what both files share, and then what the first and the second have of their own. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                      | -time       | ''
        ''                      | ''          | -time
        -position               | -time       | echoes=2
        ''                      | -interval   | ''
        ''                      | -time       | -interval
        ''                      | ''          | late=180
        ''                      | ''          | late=3600
        -position               | ''          | late=86400
        -interval               | ''          | late=86400
        -interval               | ''          | late=86400 positionDecimals=2
        -interval -position     | ''          | late=86400
        valueDecimals=0         | ''          | late=86400
        ''                      | ''          | first=501
        -position               | ''          | first=501 echoes=2
        -time                   | ''          | first=501
        -time -position         | ''          | first=501
        -time -position         | ''          | first=0
        ''                      | ''          | transect=X
        ''                      | ''          | transect=X echoes=2
        echoes=0                | ''          | transect=X
        n=1                     | ''          | transect=X
        -position               | ''          | transect=X
        -time                   | ''          | transect=X
        -time                   | ''          | transect=X positionDecimals=2
        -time                   | -position   | transect=X
        -time -position         | ''          | transect=X
        -time -position valueDecimals=0 | ''  | transect=X
        -time -position         | ''          | transect=X first=501
        ''                      | ''          | transect=X first=501 late=86400
        ''                      | ''          | leg=1
        ''                      | leg=1       | leg=2
        -time                   | leg=1       | leg=2
        ''                      | ''          | stratum=B
        -time                   | ''          | stratum=B
        ''                      | ''          | step=0.5 n=80
        ''                      | ''          | step=5 n=8
        ''                      | ''          | step=5 n=8 transect=X
        stamp=0                 | ''          | step=5 n=8 transect=X
        stamp=1                 | ''          | step=5 n=8 transect=X
        stamp=0                 | step=5 n=8  | transect=X
        -interval               | ''          | step=2 n=20 transect=X
        -position               | ''          | step=2 n=20
        ''                      | ''          | from=0.3 transect=X
        -time                   | ''          | step=2 n=20
        -time                   | ''          | step=0.5 n=80
        -time -position         | ''          | step=5 n=8
        n=2500 step=0.25        | ''          | transect=X
        n=2500 step=0.25        | -time       | ''
        n=2500 step=0.25        | ''          | late=86400
        n=2500 step=0.25        | ''          | transect=X from=0.1
        n=2500 step=0.25        | ''          | transect=X n=1250 step=0.5
        n=2500 step=0.25 -time -position | '' | transect=X first=7
        n=2500 step=0.25 -time -position | '' | transect=X n=2800 from=-75
        """)
    void laterFileTakesThePlaceOfTheSameTrack(String shared, String first, String second) throws Exception {
        assertThat(new HashSet<>(merged(line(shared, first), line(shared, second))))
                .isEqualTo(records(line(shared, second)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                      | ''          | transect=T2 echoes=2 east=10
        ''                      | ''          | transect=T2 echoes=2 east=2 late=100
        ''                      | leg=shipA   | leg=shipB echoes=2 east=0.5
        -position               | leg=shipA   | leg=shipB echoes=2
        ''                      | ''          | stratum=B echoes=2 east=50 late=100
        ''                      | ''          | echoes=2 late=43200
        ''                      | ''          | echoes=2 late=43200 transect=night
        valueDecimals=0 n=900 step=0.5 | ''   | echoes=2 late=864000 transect=again
        echoes=0                | ''          | late=43200 transect=night
        ''                      | leg=1       | leg=2 echoes=2 late=2592000
        -time                   | leg=1       | leg=2 echoes=2
        -time -position         | leg=1       | leg=2 echoes=2
        -time -position         | ''          | transect=T2 echoes=2
        -time -position echoes=0 | ''         | transect=T2
        -time -position valueDecimals=0 n=900 | '' | transect=T2 echoes=2
        ''                      | ''          | from=40 first=41
        -time                   | ''          | from=40 first=41 stratum=B
        -interval               | ''          | from=40 step=5 n=8 transect=T2
        -time                   | ''          | from=39 transect=T2 echoes=2
        ''                      | frequency_khz=38 | frequency_khz=120 echoes=2 transect=X
        """)
    void otherSamplesAreKeptWithNoQuestion(String shared, String first, String second) throws Exception {
        String[] tables = {line(shared, first), line(shared, second)};
        assertThat(new HashSet<>(merged(tables))).isEqualTo(records(tables));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                      | ''          | transect=T2 echoes=2 east=0.7
        -position               | ''          | transect=T2 echoes=2
        -position               | ''          | transect=X step=2 n=20
        -time                   | ''          | transect=X echoes=2
        -position               | -time n=1 step=40 | -interval
        -interval -distance_nmi | ''          | transect=X step=2 n=20
        """)
    void whatMayBeEitherIsAskedAbout(String shared, String first, String second) {
        assertThatExceptionOfType(NewVersionException.class)
                .isThrownBy(() -> merged(line(shared, first), line(shared, second)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-time",
                "-interval",
                "-position",
                "-time -position",
                "-interval -position",
                "step=0 -distance_nmi"
            })
    void liveFeedOfSingleIntervalsLosesNone(String shared) throws Exception {
        String[] tables = IntStream.range(0, 60)
                .map(i -> 7 * i % 60)
                .mapToObj(i -> line(
                        shared,
                        "valueDecimals=0 n=1 first=" + (i + 1)
                                + (shared.contains("step") ? " late=" + 60 * i : " from=" + i)))
                .toArray(String[]::new);
        assertThat(new HashSet<>(merged(tables))).hasSize(60).isEqualTo(records(tables));
    }

    /** A haul with one more krill at each length than at the one before. With no lengths it is empty. */
    private static String haul(String stratumAndName, String tow, int fromMm, int lengths) {
        String start = "S," + stratumAndName + "," + tow + ",";
        return lengths == 0
                ? start + ",\n"
                : IntStream.range(0, lengths)
                        .mapToObj(i -> start + (fromMm + i) + "," + (i + 1) + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10 | ,,,                           | ,,,                         | 1
        10 | ,,,                           | 2025-01-15,-60,-45,900      | 1
        10 | 2025-01-15,-60.1234,-45,900   | 2025-01-15,-60.12,-45,900   | 1
        3  | 2025-01-15,-60,-45,900        | 2025-01-15,-60,-45,900      | 1
        1  | 2025-01-15,-60,-45,900        | 2025-01-15,-60,-45,950      | 2
        0  | 2025-01-15,-60,-45,900        | 2025-01-15,-60,-45,900      | 2
        0  | ,,,                           | ,,,                         | 2
        2  | ,,,                           | ,,,                         | 2
        """)
    void haulUnderAnotherNameIsTheSameOnlyIfItsCatchShowsIt(int lengths, String tow, String again, int hauls)
            throws Exception {
        assertThat(merged(HAULS + haul("A,H1", tow, 30, lengths), HAULS + haul("A,X", again, 30, lengths)))
                .hasSize(hauls);
    }

    @Test
    void oneKrillInEachOfTwoNetsIsAskedAbout() {
        String tow = "2025-01-15,-60,-45,900";
        assertThatExceptionOfType(NewVersionException.class)
                .isThrownBy(() -> merged(HAULS + haul("A,port", tow, 30, 1), HAULS + haul("A,starboard", tow, 30, 1)));
    }

    @Test
    void emptyHaulsAreRenamedWithTheRestOrAskedAbout() throws Exception {
        String full = haul("A,H1", ",,,", 30, 10);
        String empty = haul("A,H2", ",,,", 0, 0) + haul("A,H3", ",,,", 0, 0);
        String renamed = (HAULS + full + empty).replace(",H", ",Net");

        assertThat(new HashSet<>(merged(HAULS + full + empty, renamed))).isEqualTo(records(renamed));
        assertThatExceptionOfType(NewVersionException.class).isThrownBy(() -> merged(HAULS + empty + full, renamed));
    }

    @Test
    void stratumMayBorrowAnothersLengthFrequency() throws Exception {
        assertThat(merged(HAULS + haul("A,pooled A", ",,,", 30, 10), HAULS + haul("B,pooled B", ",,,", 30, 10)))
                .hasSize(2);
    }

    @Test
    void haulThatIsSentAgainLeavesItsTwinAlone() throws Exception {
        String first = haul("A,H1", ",,,", 30, 10);
        assertThat(merged(HAULS + first + haul("A,H2", ",,,", 30, 10), HAULS + first))
                .hasSize(2);
    }

    @Test
    void haulNamedByColumnsHasOneNameInAnyOrder() throws Exception {
        assertThat(records(
                        "cruise,stratum,stn,event,net,length\nS,A,5,78,2,34\n",
                        "cruise,stratum,net,event,stn,length\nS,A,2,78,5,34\n",
                        "cruise,stratum,event,net,stn,length\nS,A,78,2,5,34\n"))
                .extracting(SurveyRecord::key)
                .containsExactly(Haul.keyOf(null, "5-78-2"));
    }

    private static String joined(String first, String second) {
        return first + second.substring(second.indexOf('\n') + 1);
    }

    private static List<SurveyRecord> zipped(String... tables) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < tables.length; i++) {
                zip.putNextEntry(new ZipEntry("sheet" + i + ".csv"));
                zip.write(tables[i].getBytes(UTF_8));
            }
        }
        return Samples.read(bytes.toByteArray(), ReadOptions.NONE).records();
    }

    private static void assertAlikeHoweverSent(String north, String south, int size) throws Exception {
        List<SurveyRecord> apart = merged(north, south);
        assertThat(apart).hasSize(size);
        assertThat(Samples.read(joined(north, south)).records()).containsExactlyInAnyOrderElementsOf(apart);
        assertThat(merged(south, joined(north, south))).hasSize(size);
        assertThat(zipped(north, south)).containsExactlyInAnyOrderElementsOf(apart);
        assertThat(merged(north, south, joined(north, south), north)).containsExactlyInAnyOrderElementsOf(apart);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-time", "-time -position", "", "-time n=1"})
    void strataThatEachNumberTheirTransectsFromOneLoseNothing(String shared) throws Exception {
        String north = joined(line(shared, "stratum=N"), line(shared, "stratum=N transect=T2 east=10 echoes=0"));
        String south = joined(
                line(shared, "stratum=Z east=50 echoes=2"), line(shared, "stratum=Z transect=T2 east=60 echoes=0"));

        assertAlikeHoweverSent(north, south, shared.contains("n=1") ? 4 : 160);
        assertThat(Samples.read(joined(north, south)).warnings())
                .singleElement()
                .asString()
                .contains("own_numbering", "Z T1", "Z T2");
    }

    @ParameterizedTest
    @ValueSource(strings = {",,,", "2025-01-15,,,4000"})
    void strataThatEachNumberTheirHaulsFromOneLoseNothing(String tow) throws Exception {
        String north = HAULS
                + haul("N,1", tow, 30, 9)
                + haul("N,2", tow, 0, 0)
                + haul("N,3", tow, 40, 1)
                + haul("N,4", tow, 33, 8);
        String south = HAULS
                + haul("Z,1", tow, 35, 9)
                + haul("Z,2", tow, 0, 0)
                + haul("Z,3", tow, 40, 1)
                + haul("Z,4", tow, 21, 8)
                + haul("Z,5", tow, 22, 8);

        assertAlikeHoweverSent(north, south, 9);
        assertThat(Samples.records(Haul.class, joined(north, south), "{}"))
                .extracting(Haul::haul)
                .containsExactly("1", "2", "3", "4", "Z 1", "Z 2", "Z 3", "Z 4", "5");
    }

    @Test
    void strataWithAColumnForEachHaulMayUseTheSameHeadings() throws Exception {
        String table = "survey,stratum,length_mm,H1,H2\nS,N,30,1,2\nS,N,31,3,4\nS,Z,30,5,6\nS,Z,31,7,8\n";
        assertThat(Samples.records(Haul.class, table, "{'wide': {'values': 'counts'}}"))
                .extracting(Haul::haul)
                .containsExactly("H1", "H2", "Z H1", "Z H2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", "31|42", "30", "3[5-8]"})
    void mistypedStratumInSomeRowsOfAHaulIsRefused(String lengths) {
        String table = HAULS + haul("A,H1", ",,,", 30, 9) + haul("A,H2", ",,,", 40, 9) + haul("B,H3", ",,,", 50, 9);
        assertThat(Samples.refusal(table.replaceAll("S,A(,H.,,,,,(" + lengths + "),)", "S,B$1")))
                .hasMessageContainingAll("stratum: disagrees with row 2 about haul H1");
    }

    @Test
    void transectThatCrossesStrataKeepsItsNameAndHasEachIntervalOnce() throws Exception {
        String north = line("-time", "stratum=N");
        assertThat(Samples.records(
                        AcousticInterval.class, joined(north, line("-time", "stratum=Z from=40 first=41")), "{}"))
                .hasSize(80)
                .allMatch(each -> each.transect().equals("T1"));
        for (String south : List.of("stratum=Z from=39.5 first=40", "stratum=Z")) {
            assertThat(Samples.refusal(joined(north, line("-time", south))))
                    .hasMessageContaining("has the same survey, leg, transect, time and interval");
        }
    }
}
