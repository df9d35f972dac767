package io.krillstream.cli.sender;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a watched folder leaves ashore. A40 stands for a row with a krill of 40 mm in haul A. */
class FolderScanTest {
    private static final String HEADINGS = "survey,stratum,haul,length_mm\n";
    private static final String FIRST = "A40 A41 A42 B40 B41 B42 C40 C41 C42";

    private WatchedFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new WatchedFolder(path);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a haul is deleted           | A40 A41 A42 C40 C41 C42                           | A=3 C=3         | 1
            the last haul is deleted    | A40 A41 A42 B40 B41 B42                           | A=3 B=3         | 1
            a row is deleted            | A40 A42 B40 B41 B42 C40 C41 C42                   | A=2 B=3 C=3     | 0
            the first haul is renamed   | X40 X41 X42 B40 B41 B42 C40 C41 C42               | B=3 C=3 X=3     | 1
            and the second deleted      | X40 X41 X42 C40 C41 C42                           | C=3 X=3         | 2
            the first row is corrected  | A45 A41 A42 B40 B41 B42 C40 C41 C42               | A=3 B=3 C=3     | 0
            the rows are sorted anew    | C42 A40 A41 A42 B40 B41 B42 C40 C41               | A=3 B=3 C=3     | 0
            rotation                    | B40 B41 B42 C40 C41 C42                           | A=3 B=3 C=3     | 0
            rotation with new rows      | C40 C41 C42 D40                                   | A=3 B=3 C=3 D=1 | 0
            rotation and then a deletion| B40 B41 B42 C40 C41 C42 D40 ; B40 B41 B42 D40     | A=3 B=3 D=1     | 1
            rotation with a correction  | B45 B41 B42 C40 C41 C42                           | A=3 B=3 C=3     | 0
            every row is rotated out    | D40 D44 ; E40                                     | A=3 B=3 C=3 D=2 E=1 | 0
            a haul is cut               | B42 C40 C41 C42                                   | A=3 B=3 C=3     | 0
            a cut haul grows            | C41 C42 ; C41 C42 C43 ; C43 C44 ; C44 D40 ; D40   | A=3 B=3 C=5 D=1 | 0
            a cut haul is corrected     | B41 B42 C40 C41 C42 ; B41 C40 C41 C42             | A=3 B=2 C=3     | 0
            a cut haul is renamed       | B41 B42 C40 C41 C42 ; X41 X42 C40 C41 C42         | A=3 B=1 C=3 X=2 | 0
            a haul goes on in a new file| ; C43 C44 D40                                     | A=3 B=3 C=5 D=1 | 0
            rotated rows come back      | B42 C40 C41 C42 ; A40 A41 A42 B40 B41 B42 C40 C41 C42 | A=3 B=3 C=3 | 0
            the file is emptied         | ; D40 D41 ; D40 D42                               | A=3 B=3 C=3 D=2 | 0
            its only haul is renamed    | D40 D44 ; E40 E44                                 | A=3 B=3 C=3 E=2 | 1
            a prefix grows back         | A40 A41 ; A40 A41 A42 B40 B41 B42 C40 C41 C42     | A=3 B=3 C=3     | 2
            """)
    void fileIsTheTruth(String story, String versions, String hauls, int withdrawn) throws Exception {
        for (String version : (FIRST + ";" + versions).split(";")) {
            folder.write("hauls.csv", table(version)).send();
        }

        assertThat(folder.hauls()).as(story).isEqualTo(hauls);
        assertThat(folder.withdrawn).hasSize(withdrawn);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A40 A41 A40 A42     | A40 A41 A42         | A=3
            A40 A41 A42 A40     | A40 A45 A42 A40     | A=4
            A40 A41 A40 A42 A43 | A40 A42 A43 A40 A44 | A=7
            A40 B40 B41 B40 B43 | B41 B44 B40 C40     | A=1 B=7 C=1
            """)
    void rowsThatRepeatAreToldApartByTheirOrder(String first, String second, String hauls) throws Exception {
        folder.write("hauls.csv", table(first)).send();
        folder.write("hauls.csv", table(second)).send();

        assertThat(folder.hauls()).isEqualTo(hauls);
    }

    @Test
    void lastRowWithNoLineEndIsSentOnceTheFileStopsGrowingAndIsCorrectedIfItGrows() throws Exception {
        folder.write("strata.csv", "survey,stratum,area_km2\nNL,A,700\nNL,B,90").send(1);
        assertThat(areas()).containsExactly(700.0);

        folder.send();
        assertThat(areas()).containsExactly(700.0, 90.0);

        folder.write("strata.csv", "survey,stratum,area_km2\nNL,A,700\nNL,B,900")
                .send();
        assertThat(areas()).containsExactly(700.0, 900.0);
    }

    @Test
    void nameThatWasHalfWrittenIsWithdrawn() throws Exception {
        folder.write("hauls.csv", "survey,stratum,length_mm,haul\nS,N,40,1").send();
        folder.write("hauls.csv", "survey,stratum,length_mm,haul\nS,N,40,12\n").send();

        assertThat(folder.hauls()).isEqualTo("12=1");
    }

    @Test
    void fileThatStopsWithinARowChangesNothingHoweverLongItWaits() throws Exception {
        String whole = table(FIRST);
        folder.write("hauls.csv", whole).send();
        for (int length = 0; length < whole.length() - 1; length++) {
            boolean betweenRows = length > HEADINGS.length()
                    && whole.substring(length - 1, length + 1).contains("\n");
            folder.write("hauls.csv", whole.substring(0, length)).send(betweenRows ? 3 : 1000);
        }

        assertThat(folder.batches).hasSize(1);
    }

    @Test
    void fileThatVanishesOrIsRefusedOrRenamedWithdrawsNothing() throws Exception {
        folder.write("hauls.csv", table(FIRST)).send();
        folder.write("hauls.csv", table("A40 Cxx")).send();
        folder.write("hauls.csv", table("B42 C40 C41 C42")).send();
        Files.move(folder.path.resolve("hauls.csv"), folder.path.resolve("other.csv"));
        folder.send();
        assertThat(folder.hauls()).isEqualTo("A=3 B=3 C=3");

        folder.write("other.csv", table("B42 B43 C40 C41 C42")).send();
        Files.delete(folder.path.resolve("other.csv"));
        folder.send();

        assertThat(folder.hauls()).isEqualTo("A=3 B=4 C=3");
        assertThat(folder.withdrawn).isEmpty();
    }

    @Test
    void rowsThatMoveToAnotherFileStayUntilItLosesThemToo() throws Exception {
        folder.write("a.csv", table(FIRST)).write("b.csv", table("D40 E40")).send();
        folder.write("a.csv", table("A40 A41 A42 C40 C41 C42 E40"))
                .write("b.csv", table("D40 B40 B41 B42"))
                .send();
        assertThat(folder.withdrawn).isEmpty();

        folder.write("b.csv", table("D40")).send();

        assertThat(folder.hauls()).isEqualTo("A=3 C=3 D=1 E=1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void archiveOfRotatedRowsDoesNotReplaceAHaulByItsPart(boolean archiveFirst) throws Exception {
        folder.write("hauls.csv", table(FIRST)).send();
        folder.write("old.csv", table("A40 A41 A42 B40")).send(archiveFirst ? 1000 : 0);
        folder.write("hauls.csv", table("B41 B42 C40 C41 C42")).send();
        folder.write("hauls.csv", table("C40 C41 C42"))
                .write("older.csv", table("B41 B42"))
                .send();

        assertThat(folder.hauls()).isEqualTo("A=3 B=3 C=3");
    }

    @Test
    void haulGoesOnFromTheRowsThatARenamedFileGainedUnseen() throws Exception {
        folder.write("hauls.csv", table("A40 B40")).send();
        folder.write("old.csv", table("A40 B40 B41 C40"))
                .write("hauls.csv", table("C41 C42"))
                .send();

        assertThat(folder.hauls()).isEqualTo("A=1 B=2 C=3");
    }

    @Test
    void rotationIsSeenThoughAColumnWasAdded() throws Exception {
        folder.write("hauls.csv", table(FIRST)).send();
        folder.write("hauls.csv", "survey,stratum,haul,length_mm,count\nS,N,B,42,1\nS,N,C,40,5\n")
                .send();

        assertThat(folder.hauls()).isEqualTo("A=3 B=3 C=5");
    }

    @Test
    void spoolThatKeptOnlyDigestsSendsNothingTwiceAndLearnsTheRows() throws Exception {
        folder.write("hauls.csv", table(FIRST)).send();
        Path index = folder.path.resolve(".spool/" + Json.digest("hauls.csv").substring(0, 32) + ".sent");
        Files.writeString(
                index,
                Json.write(Json.read(Files.readString(index), ObjectNode.class).retain("digests")));

        folder.write("hauls.csv", table("B40 B41 B42 C40 C41 C42")).send();
        assertThat(folder.batches).hasSize(1);

        folder.write("hauls.csv", table("B40 B41 B42")).send();
        assertThat(folder.hauls()).isEqualTo("A=3 B=3");
    }

    @Test
    void recordsFollowThePolygonsThatPlacedThem() throws Exception {
        folder.options = ReadOptions.NONE.with("skipOutside", true);
        folder.write("hauls.csv", "survey,haul,latitude,longitude,length_mm\nS,A,-60.5,-55.5,40\nS,B,-60.5,-54.5,40\n");
        folder.write("strata.geojson", polygon("WEST", -56, -55)).send();
        assertThat(folder.hauls()).isEqualTo("A=1");
        assertThat(folder.batches.get(1).unplacedGzip()).isPresent();

        folder.write("strata.geojson", polygon("EAST", -55, -54)).send();

        assertThat(folder.ashore).containsOnlyKeys("haul//B", "stratum/EAST");
        assertThat(((Haul) folder.ashore.get("haul//B")).stratum()).isEqualTo("EAST");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyHistoryEndsWithTheFileAndItsRotatedRows(int seed) throws Exception {
        Random random = new Random(seed);
        List<String> rotated = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        int written = 0;
        for (int step = 0; step < 25; step++) {
            int place = rows.size() < 4 ? 0 : 1 + random.nextInt(rows.size() - 1);
            switch (place == 0 ? 0 : random.nextInt(5)) {
                case 1 -> rows.remove(place);
                case 2 -> {
                    String name = rows.get(place).split(",")[2];
                    String other = ",R" + step + ",";
                    rows.replaceAll(row -> row.replace("," + name + ",", other));
                }
                case 3 -> {
                    rotated.addAll(rows.subList(0, place));
                    rows.subList(0, place).clear();
                }
                default -> {}
            }
            for (int more = place == 0 ? 5 : random.nextInt(4); more > 0; more--, written++) {
                rows.add("S,N,H" + written / 4 + "," + (20 + written / 4.0) + "\n");
            }
            String text = HEADINGS + String.join("", rows);
            folder.write("hauls.csv", text.substring(0, random.nextInt(text.length())))
                    .send(1 + random.nextInt(2));
            folder.write("hauls.csv", text).send();

            Path all = Files.writeString(
                    folder.path.resolve(".all"), HEADINGS + String.join("", rotated) + String.join("", rows));
            assertThat(folder.ashore.values())
                    .as("step %d: %s", step, text)
                    .containsExactlyInAnyOrderElementsOf(
                            SurveyFile.read(all, "all", ReadOptions.NONE).records());
        }
    }

    private List<Double> areas() {
        return folder.ashore.values().stream()
                .map(record -> ((Stratum) record).areaKm2())
                .toList();
    }

    private static String table(String rows) {
        return Stream.of(rows.split(" "))
                .filter(row -> !row.isEmpty())
                .map(row -> "S,N," + row.charAt(0) + "," + row.substring(1) + "\n")
                .collect(Collectors.joining("", HEADINGS, ""));
    }

    private static String polygon(String stratum, int west, int east) {
        return """
                {"type": "FeatureCollection", "features": [{"type": "Feature",
                 "properties": {"survey": "S", "stratum": "%1$s"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[%2$d, -61], [%3$d, -61], [%3$d, -60], [%2$d, -60], [%2$d, -61]]]}}]}
                """.formatted(stratum, west, east);
    }
}
