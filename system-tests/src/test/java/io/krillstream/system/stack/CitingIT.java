package io.krillstream.system.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.exports.ResultTables;
import io.krillstream.cli.exports.datapackage.Differences;
import io.krillstream.cli.exports.datapackage.SurveyPackage;
import io.krillstream.cli.local.Estimators;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tables by address, and a survey that is exported and made again. */
@OnSharedStack
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class CitingIT {
    private static final Settings CHANGED =
            Ship.QUICK_FITS.withSeed(7).with("biomass", "weighting", "equal").with("growth", "headlineLengthMm", 35);

    @TempDir
    Path folder;

    @Test
    void everyTableAtItsAddressIsTheOneThatTheCommandExports(SharedStack stack) throws Exception {
        Ship ship = new Ship(stack.server(), "@Tables, \"à\"", folder);
        ship.sendCruise();
        ship.reach(4);
        String query = ".csv?excel=true&survey=" + URLEncoder.encode(ship.survey(), UTF_8);
        List<TidyTable> tables = ResultTables.of(ship.results(), Estimators.descriptions()).stream()
                .filter(table -> !table.rows().isEmpty())
                .toList();

        assertThat(tables)
                .hasSizeGreaterThan(12)
                .allSatisfy(table -> assertThat(ship.call("GET", "/api/tables/" + table.name() + query, "")
                                .body())
                        .as(table.name())
                        .isEqualTo(table.csv()));
    }

    @Test
    void surveyIsMadeAgainAtAnyRevisionAndAnEditIsNoticed(SharedStack stack) throws Exception {
        Ship ship = new Ship(stack.server(), "=Cited 1", folder);
        ship.sendCruise();
        ship.reach(ship.server().set(ship.survey(), CHANGED));
        List<Result> atFive = ship.results();
        ship.call("DELETE", "/api/surveys/%3DCited%201/hauls/S03?leg=1&reason=Net%20torn", "");
        ship.reach(ship.server().set(ship.survey(), CHANGED.with("biomass", "massLaw", "given")));

        Path earlier = export(ship, "earlier", "--revision", "5");
        Path latest = export(ship, "latest");

        assertThat(Differences.between(
                        atFive, SurveyPackage.at(earlier).orElseThrow().results()))
                .isEmpty();
        assertThat(Differences.between(
                        ship.results(), SurveyPackage.at(latest).orElseThrow().results()))
                .isEmpty();
        assertThat(Differences.between(atFive, ship.results())).isNotEmpty();
        assertThat(latest.resolve("changes.csv")).content().contains("left out haul S03 on leg 1,Net torn");
        for (Path exported : List.of(earlier, latest)) {
            Invocation again = run(exported);
            assertThat(again.out()).contains("All 17 results are identical");
            assertThat(again.code()).isZero();
        }

        assertThat(folder.resolve("again/report.html")).content().contains("\"reason\":\"Net torn\"");

        Path strata = latest.resolve("strata.csv");
        Files.writeString(strata, Files.readString(strata).replace("SHELF,6000", "SHELF,6001"));
        Invocation edited = run(latest);
        assertThat(edited.code()).isEqualTo(1);
        assertThat(edited.out())
                .contains("strata.csv has changed since the export", "biomass of =Cited 1 SHELF leg 1: biomass was ")
                .doesNotContain("identical", "growth of");
        assertThat(Invocation.of("run", latest.toString(), "--out", latest.toString())
                        .err())
                .contains("would be overwritten");
        assertThat(Invocation.of(
                                "export",
                                "survey",
                                "--survey",
                                ship.survey(),
                                "--revision",
                                "9",
                                "--server",
                                ship.server().address().toString(),
                                "--out",
                                folder.resolve("none").toString())
                        .err())
                .contains("has no revision 9. Its latest is 7");
        assertThat(folder.resolve("none")).doesNotExist();
    }

    private Path export(Ship ship, String name, String... more) {
        Path out = folder.resolve(name);
        Invocation export = Invocation.of(Stream.concat(
                        Stream.of(
                                "export",
                                "survey",
                                "--survey",
                                ship.survey(),
                                "--server",
                                ship.server().address().toString(),
                                "--out",
                                out.toString()),
                        Stream.of(more))
                .toArray(String[]::new));
        assertThat(export.code()).as(export.err()).isZero();
        return out;
    }

    private Invocation run(Path exported) {
        return Invocation.of(
                "run", exported.toString(), "--out", folder.resolve("again").toString());
    }
}
