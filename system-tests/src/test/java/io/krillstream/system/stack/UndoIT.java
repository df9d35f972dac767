package io.krillstream.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.krillstream.cli.client.Server;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Taking mistakes back, and refusing a survey that is too large. Every test has surveys of its own. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class UndoIT {
    private final Server server;

    @TempDir
    Path folder;

    UndoIT(SharedStack stack) {
        this.server = stack.server();
    }

    @Test
    void haulOfAnotherStratumIsWarnedOfAndSettingsThatStayAreCounted() throws Exception {
        Ship ship = new Ship(server, "MOVED", folder);
        String table = "survey,stratum,haul,length_mm,count\nMOVED,OCEAN,01,30,5\n";
        ship.send(table);
        assertThat(ship.send(table.replace(",5", ",6")).warnings())
                .extracting(Warning::code)
                .doesNotContain("stratum_changed");
        assertThat(ship.send(table.replace(",5", ",6").replace("OCEAN", "SHELF"))
                        .warnings())
                .filteredOn(warning -> warning.code().equals("stratum_changed"))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("haul 01 in SHELF");

        server.set("MOVED", Settings.DEFAULTS.withSeed(2));
        server.set("MOVED", Settings.DEFAULTS.withSeed(3));
        assertThat(ship.call("POST", "/api/surveys/MOVED/changes/4/undo", "").body())
                .contains("\"kept\":1");
        assertThat(ship.call("POST", "/api/surveys/MOVED/changes/5/undo", "").body())
                .contains("\"kept\":0");
    }

    @Test
    void everyKindOfMistakeIsUndoneToTheResultsFromBefore() throws Exception {
        Ship ship = new Ship(server, "UNDONE", folder);
        ship.sendCruise();
        ship.reach(4);
        List<String> before = Invocation.numbers(ship.results());
        Survey records = server.records("UNDONE");

        upload("survey,stratum,leg,haul,length_mm,count\nUNDONE,SHELF,2,S24,20,500\nUNDONE,SLIP,2,NEW,20,500\n");
        upload(ship.table("acoustics.csv", line -> line.contains(",OCEAN,")).replace(",OCEAN,", ",SHELF,"));
        upload("survey,stratum,leg,transect,interval,nasc\nUNDONE,SHELF,1,SEABED,1,90000\n");
        upload("survey,stratum,area_km2\nUNDONE,SHELF,1\nUNDONE,SLIP,1\n");
        ship.call("DELETE", "/api/surveys/UNDONE/hauls/S01?leg=1", "");
        ship.reach(server.set("UNDONE", Ship.QUICK_FITS.with("biomass", "replicates", 0)));
        assertThat(Invocation.numbers(ship.results())).isNotEqualTo(before);
        for (long revision : List.of(7L, 5L, 10L, 8L, 9L)) {
            server.undo("UNDONE", revision);
        }

        assertThat(krill("undo", "UNDONE", "6", "--wait").out()).contains("UNDONE is at revision 16", "Biomass");
        assertThat(Invocation.numbers(ship.results())).isEqualTo(before);
        assertThat(server.records("UNDONE")).isEqualTo(records);
        assertThat(server.undo("UNDONE", 6)).as("a retry").isEqualTo(new Reversal("UNDONE", 16, 0, 0, 0, true));
        assertThat(krill("changes", "UNDONE").out().lines())
                .hasSize(16)
                .anyMatch(line -> line.matches(" +5 .* anyone  sent table.csv as upload .*  \\(undone\\)"))
                .anyMatch(line -> line.matches(" +12 .* anyone  undid revision 5"));
    }

    @Test
    void withdrawnSurveyLeavesTheSeriesUntilItIsRestored() throws Exception {
        List<String> years = List.of("KEPT1", "KEPT2", "GONE");
        Ship all = new Ship(server, "*", folder);
        for (String year : years) {
            new Ship(server, year, folder).sendCruise(2020 + years.indexOf(year));
        }
        server.set("*", Settings.parse("{\"recruitment-series\": {\"surveys\": " + Json.write(years) + "}}"));
        all.settle();
        List<String> series = Invocation.numbers(all.results());
        List<String> own = Invocation.numbers(server.results("GONE"));
        assertThat(seriesThatHave("GONE")).containsExactly("growth-series", "recruitment-series");

        assertThat(krill("withdraw", "GONE", "--wait").code()).isZero();
        assertThat(server.results("GONE")).hasSameSizeAs(own).allMatch(result -> result.status() == Status.WITHDRAWN);
        assertThat(seriesThatHave("GONE")).isEmpty();
        assertThat(seriesThatHave("KEPT1")).hasSize(2);
        assertThat(server.withdraw("GONE")).as("a retry").isEqualTo(5);

        assertThat(krill("restore", "GONE", "--wait").out()).contains("1,298 restored");
        assertThat(Invocation.numbers(server.results("GONE"))).isEqualTo(own);
        assertThat(Invocation.numbers(all.results())).isEqualTo(series);
        all.reach(server.set("*", Settings.DEFAULTS));
    }

    @Test
    void withdrawnSurveyKeepsWhatArrivesUntilItIsRestored() throws Exception {
        upload("survey,stratum,area_km2\nAFRESH,A,1\nAFRESH,B,1\n");
        server.withdraw("AFRESH");

        assertThat(upload("survey,stratum,area_km2\nAFRESH,A,2\n").warnings())
                .extracting(Warning::code)
                .containsExactly("survey_was_withdrawn");
        assertThat(server.records("AFRESH").records()).isEmpty();
        assertThat(server.restore("AFRESH")).isEqualTo(new Reversal("AFRESH", 4, 2, 0, 0, false));
        assertThat(server.records("AFRESH").strata())
                .extracting(Stratum::areaKm2)
                .containsExactly(2.0, 1.0);
    }

    @Test
    void uploadIsUndoneInEverySurveyThatItChanged() throws Exception {
        upload("survey,stratum,area_km2\nPAIR1,A,1\nPAIR3,A,1\n");
        Receipt receipt = upload("survey,stratum,area_km2\nPAIR1,A,2\nPAIR2,A,2\nPAIR3,A,1\n");

        assertThat(server.undo(receipt.uploadId()))
                .containsExactly(new Reversal("PAIR1", 3, 1, 0, 0, false), new Reversal("PAIR2", 2, 0, 1, 0, false));
        assertThat(Stream.of(
                        krill("undo", "--upload", "none"),
                        krill("undo", "PAIR1", "9"),
                        krill("withdraw", "NONE"),
                        krill("restore", "PAIR1")))
                .allMatch(run -> run.code() == 2 && run.err().contains("answered 404"));
        assertThat(new Ship(server, "NONE", folder)
                        .call("GET", "/api/revisions", "")
                        .body())
                .doesNotContain("NONE");
    }

    @Test
    void uploadThatWouldPassALimitIsRefusedWhole() throws Exception {
        String table = IntStream.range(0, 501)
                .mapToObj(i -> "WIDE,A" + i + "," + i + ",30\n")
                .collect(Collectors.joining("", "survey,stratum,haul,length_mm\nBESIDE,A,1,30\n", ""));

        assertThatExceptionOfType(RefusedFileException.class)
                .isThrownBy(() -> upload(table))
                .withMessageContaining(
                        "survey WIDE would have 501 strata with data, counted on each leg, and the limit is 500");
        assertThat(new Ship(server, "WIDE", folder)
                        .call("GET", "/api/revisions", "")
                        .body())
                .doesNotContain("WIDE", "BESIDE");
    }

    private List<String> seriesThatHave(String survey) {
        return server.results("*").stream()
                .filter(result -> result.estimate() != null)
                .filter(result -> result.estimate()
                        .path("surveys")
                        .findValuesAsText("survey")
                        .contains(survey))
                .map(Result::kind)
                .toList();
    }

    private Receipt upload(String table) throws RefusedFileException {
        return server.upload(HttpRequest.BodyPublishers.ofString(table), "table.csv", ReadOptions.NONE);
    }

    private Invocation krill(String... words) {
        return Invocation.of(Stream.concat(
                        Stream.of(words), Stream.of("--server", server.address().toString()))
                .toArray(String[]::new));
    }
}
