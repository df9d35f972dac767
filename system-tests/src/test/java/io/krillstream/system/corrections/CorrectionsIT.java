package io.krillstream.system.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.cli.client.Server;
import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Corrections on a running server, by the command and over HTTP. The files are simulated, and each test has surveys of its own. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class CorrectionsIT {
    private final Server server;

    @TempDir
    Path folder;

    CorrectionsIT(SharedStack stack) {
        this.server = stack.server();
    }

    @Test
    void correctedFileIsAskedAboutAndThenReplacesTheFirst() throws Exception {
        send(
                file("corrected-file/simulated-strata.csv"),
                file("corrected-file/simulated-hauls.csv"),
                file("corrected-file/first/simulated-acoustics.csv"));
        long first = revisionOf("FIX", "simulated-acoustics.csv");
        String second = Files.copy(
                        Path.of(file("corrected-file/second/simulated-acoustics.csv")), folder.resolve("mended.csv"))
                .toString();

        Invocation asked = krill("send", second);
        assertThat(asked.code()).isEqualTo(2);
        assertThat(asked.err())
                .contains("new version of simulated-acoustics.csv", "lacks 20 records", "--replace", "--add");
        HttpResponse<String> overHttp = ship("FIX").call("POST", "/api/uploads", Files.readString(Path.of(second)));
        assertThat(overHttp.statusCode()).isEqualTo(409);
        assertThat(Json.read(overHttp.body(), ProblemDetails.class).newVersion().lackingRecords())
                .hasSize(20);
        assertThat(server.records("FIX").intervals()).hasSize(180);

        send("--replace", second);
        assertThat(tonnes("FIX")).isCloseTo(23_152, within(5.0));
        assertThat(krill("undo", "FIX", "" + first).err()).contains("leaves 180 records as another change has them");
        assertThat(server.records("FIX").intervals()).hasSize(160);
    }

    @Test
    void strataThatEachNumberFromOneLoseNothing() throws Exception {
        for (int time = 0; time < 2; time++) {
            for (String name : List.of("strata", "acoustics-NORTH", "acoustics-SOUTH", "hauls-NORTH", "hauls-SOUTH")) {
                assertThat(krill("send", file("own-numbering/simulated-" + name + ".csv"))
                                .code())
                        .isZero();
            }
        }
        send(file("own-numbering/simulated-strata.csv"));
        assertThat(server.records("OWN").intervals()).hasSize(280);
        assertThat(tonnes("OWN")).isCloseTo(70_287, within(5.0));
    }

    @Test
    void cruiseThatIsCutAnewCountsOnce() throws Exception {
        send(file("second-cut/simulated-strata.csv"), file("second-cut/simulated-hauls.csv"));
        String cruise = file("second-cut/simulated-cruise.csv");
        assertThat(krill("send", cruise, "--survey", "CUT", "--stratum", "A").code())
                .as("uncut, though it turns")
                .isEqualTo(2);

        send(cruise, "--survey", "CUT", "--stratum", "A", "--straight", "10");
        send(cruise, "--survey", "CUT", "--stratum", "A", "--mapping", file("second-cut/log.json"), "--replace");
        assertThat(tonnes("CUT")).isCloseTo(23_152, within(5.0));
    }

    @Test
    void haulHasOneNameWhateverTheOrderOfItsColumns() throws Exception {
        send(file("haul-name-by-column-order/a.csv"), "--stratum", "A");
        send(file("haul-name-by-column-order/b.csv"), "--stratum", "A");
        assertThat(server.records("S").hauls()).hasSize(1);
    }

    @Test
    void recordBelongsToEveryUploadThatHeldIt() throws Exception {
        upload("a.csv", hauls("BOTH", 1, 6));
        upload("b.csv", hauls("BOTH", 4, 10));

        assertThat(krill("undo", "BOTH", "1", "--dry-run").out())
                .contains("withdraws 3 records (haul", "leaves 3 records");
        assertThat(server.records("BOTH").hauls()).hasSize(10);
        assertThat(server.undo("BOTH", 1)).isEqualTo(new Reversal("BOTH", 3, 0, 3, 3, false));
        assertThat(server.records("BOTH").hauls()).hasSize(7);
    }

    @Test
    void scriptThatSendsEachHaulUnderOneNameIsAskedNothing() throws Exception {
        for (int haul = 1; haul <= 4; haul++) {
            upload("latest.csv", hauls("SCRIPT", haul, haul));
        }
        upload("latest.csv", hauls("SCRIPT", 2, 2).replace(",30,", ",31,"));
        assertThat(server.records("SCRIPT").hauls())
                .extracting(haul -> haul.measurements().get(0).lengthMm())
                .containsExactly(30.0, 31.0, 30.0, 30.0);
    }

    @Test
    void leftOutHaulStaysOutUntilItIsBroughtBack() throws Exception {
        upload("a.csv", hauls("OUT", 1, 3));
        ship("OUT").call("DELETE", "/api/surveys/OUT/hauls/2", "");

        Receipt again = upload("b.csv", hauls("OUT", 1, 4).replace(",30,", ",31,"));
        assertThat(again.warnings()).extracting(Warning::code).contains("stays_left_out");
        assertThat(again.surveys()).containsExactly(new Receipt.SurveyUpdate("OUT", 3, 1, 2, 0, 0, 1));

        server.undo("OUT", 2);
        assertThat(server.records("OUT").hauls())
                .hasSize(4)
                .allMatch(haul -> haul.measurements().get(0).lengthMm() == 31);
    }

    @Test
    void exclusionFollowsItsHaulWhenTheHaulsAreNumberedAnew() throws Exception {
        upload("a.csv", catches("SHIFT", "H1=1", "H2=2", "H3=3", "H4=4"));
        ship("SHIFT").call("DELETE", "/api/surveys/SHIFT/hauls/H2", "");

        upload("a.csv", catches("SHIFT", "H1=9", "H2=1", "H3=2", "H4=3", "H5=4"));
        assertThat(server.records("SHIFT").hauls()).extracting(Haul::haul).containsExactly("H1", "H2", "H4", "H5");
        Receipt without = upload("a.csv", catches("SHIFT", "H1=9", "H2=1", "H3=3", "H4=4"), "replace=true");
        assertThat(server.records("SHIFT").hauls()).extracting(Haul::haul).containsExactly("H1", "H2", "H3", "H4");
        assertThat(without.surveys()).containsExactly(new Receipt.SurveyUpdate("SHIFT", 4, 1, 1, 2, 1, 0));
    }

    @Test
    void leftOutTransectStaysOutUnderANewNameAndAsItGrows() throws Exception {
        upload("a.csv", transect("T2", 0, 10));
        ship("GROWS").call("DELETE", "/api/surveys/GROWS/transects/T2", "");

        upload("a.csv", transect("L2", 0, 14));
        upload("b.csv", transect("L2", 14, 16));
        assertThat(server.records("GROWS").intervals()).isEmpty();
        server.undo("GROWS", 2);
        assertThat(server.records("GROWS").intervals()).hasSize(16);
    }

    @Test
    void namesTakeTheSpellingThatIsStored() throws Exception {
        upload("first.csv", "survey,stratum,leg,haul,length_mm\nSPELT,Shelf,Jan,1,40\n");
        upload("areas.csv", "survey,stratum,area_km2\nspelt,SHELF,700\nSPELT,Ocean/2,900\n");
        upload("second.csv", "survey,stratum,leg,haul,length_mm\nSpelt,OCEAN/2,JAN,2,30\n");
        assertThat(server.records("SPELT").hauls())
                .extracting(haul -> haul.stratum() + " " + haul.leg())
                .containsExactly("Shelf Jan", "Ocean/2 Jan");
        assertThat(server.records("SPELT").strata())
                .extracting(Stratum::stratum)
                .containsExactly("Ocean/2", "Shelf");
    }

    @Test
    void correctionMadeAshoreOutlastsARenamingOnBoard() throws Exception {
        upload("ship.csv", catches("RENAMED", "H1=1", "H2=2"), "watched=true");
        upload("desk.csv", catches("RENAMED", "H2=2").replace(",30,", ",29,"));
        upload("ship.csv", catches("RENAMED", "X1=1", "X2=2"), "watched=true");
        assertThat(server.records("RENAMED").hauls()).extracting(Haul::haul).containsExactly("H2", "X1");
    }

    @Test
    void undoingAPolygonTakesBackTheStrataThatItGave() throws Exception {
        upload("right.geojson", polygons(-45), "survey=PLACED");
        upload("wrong.geojson", polygons(-43), "survey=PLACED");
        upload("hauls.csv", "survey,haul,latitude,longitude,length_mm\nPLACED,1,-60.5,-44,30\n");
        assertThat(server.records("PLACED").hauls()).extracting(Haul::stratum).containsExactly("WEST");

        server.undo("PLACED", 2);
        assertThat(server.records("PLACED").hauls()).extracting(Haul::stratum).containsExactly("EAST");
        server.undo("PLACED", 1);
        assertThat(server.records("PLACED").hauls()).isEmpty();
        upload("again.geojson", polygons(-42), "survey=PLACED");
        assertThat(server.records("PLACED").hauls()).extracting(Haul::stratum).containsExactly("WEST");
        upload("renamed.geojson", polygons(-42).replace("WEST", "W"), "survey=PLACED");
        assertThat(server.records("PLACED").strata()).hasSize(2);
        assertThat(server.records("PLACED").hauls()).extracting(Haul::stratum).containsExactly("W");
    }

    @Test
    void senderYieldsToACorrectionMadeAshore() throws Exception {
        upload("ship.csv", hauls("SHORE", 1, 3), "watched=true");
        upload("desk.csv", hauls("SHORE", 2, 2).replace(",30,", ",35,"));

        Receipt late = upload("ship.csv", hauls("SHORE", 1, 3).replace(",30,", ",31,"), "watched=true");
        ship("SHORE")
                .call(
                        "POST",
                        "/api/uploads/deletions?name=ship.csv",
                        "{\"survey\": \"SHORE\", \"keys\": [\"haul//3\"]}");

        assertThat(late.warnings()).extracting(Warning::code).contains("corrected_ashore");
        assertThat(server.records("SHORE").hauls())
                .extracting(haul -> haul.measurements().get(0).lengthMm())
                .containsExactly(31.0, 35.0);
        server.undo("SHORE", 2);
        assertThat(server.records("SHORE").hauls())
                .extracting(haul -> haul.measurements().get(0).lengthMm())
                .containsExactly(31.0, 31.0);
    }

    @Test
    void historiesOnTheServerFollowThePlainModel() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("krill.histories", 6); seed++) {
            String survey = "HISTORY" + seed;
            new RandomHistory(survey, seed, new StoredSurvey(ship(survey))).play();
            server.withdraw(survey);
        }
    }

    private static String hauls(String survey, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(haul -> survey + ",A," + haul + ",30," + haul + "\n")
                .collect(Collectors.joining("", "survey,stratum,haul,length_mm,count\n", ""));
    }

    /** Hauls as {@code NAME=N}, where each N has a catch of its own. */
    private static String catches(String survey, String... hauls) {
        return Stream.of(hauls)
                .map(haul -> haul.split("="))
                .flatMap(haul -> IntStream.range(30, 40)
                        .mapToObj(mm -> survey + ",A," + haul[0] + "," + mm + ","
                                + (mm + 10 * Integer.parseInt(haul[1])) + "\n"))
                .collect(Collectors.joining("", "survey,stratum,haul,length_mm,count\n", ""));
    }

    private static String transect(String name, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> "GROWS,A," + name + "," + i + "," + (-60 - i / 64.0) + ",-45,1," + (50 + 7 * i) + "\n")
                .collect(Collectors.joining(
                        "", "survey,stratum,transect,interval,latitude,longitude,distance_nmi,nasc\n", ""));
    }

    /** Two strata, which meet at a longitude. */
    private static String polygons(int border) {
        String feature = """
                {"type": "Feature", "properties": {"name": "%1$s"}, "geometry": {"type": "Polygon",
                "coordinates": [[[%2$d, -61], [%3$d, -61], [%3$d, -60], [%2$d, -60], [%2$d, -61]]]}}""";
        return "{\"type\": \"FeatureCollection\", \"features\": [" + feature.formatted("WEST", -48, border) + ","
                + feature.formatted("EAST", border, -40) + "]}";
    }

    private static String file(String name) {
        return "src/test/resources/simulated/corrections/" + name;
    }

    private Receipt upload(String name, String text, String... parameters) throws Exception {
        HttpResponse<String> answer =
                ship("").call("POST", "/api/uploads?" + String.join("&", parameters) + "&name=" + name, text);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Json.read(answer.body(), Receipt.class);
    }

    private void send(String... words) {
        Invocation sent = krill(
                Stream.concat(Stream.of("send", "--wait"), Stream.of(words)).toArray(String[]::new));
        assertThat(sent.out()).as(sent.err()).contains(" new, ");
    }

    private long revisionOf(String survey, String file) {
        return server.changes(survey).stream()
                .filter(change -> file.equals(change.file()))
                .findFirst()
                .orElseThrow()
                .revision();
    }

    private double tonnes(String survey) {
        return server.results(survey).stream()
                .filter(result -> result.kind().equals("biomass") && result.estimate() != null)
                .mapToDouble(result -> result.estimate().path("biomassTonnes").asDouble())
                .max()
                .orElseThrow();
    }

    private Ship ship(String survey) {
        return new Ship(server, survey, folder);
    }

    private Invocation krill(String... words) {
        return Invocation.of(Stream.concat(
                        Stream.of(words), Stream.of("--server", server.address().toString()))
                .toArray(String[]::new));
    }
}
