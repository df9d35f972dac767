package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.yield.model.YieldEstimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Five simulated seasons: the example cruise, and each leg of each of its strata in an earlier year. */
class YieldCommandTest {

    private static final List<String> INPUT = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void write() throws IOException {
        for (String name : List.of("hauls.csv", "acoustics.csv", "strata.csv")) {
            List<String> lines = Files.readAllLines(Path.of(Checkout.example(name)));
            Stream<String> earlier = lines.stream()
                    .filter(line -> name.equals("hauls.csv") && line.startsWith("SIMULATED"))
                    .map(line -> {
                        String[] cells = line.split(",");
                        int year = 2000 + (cells[1].equals("SHELF") ? 0 : 2) + Integer.parseInt(cells[2]);
                        return line.replace("SIMULATED", "SIMULATED" + year)
                                .replaceAll(",\\d{4}(-\\d\\d-\\d\\d)", "," + year + "$1");
                    });
            INPUT.add(Files.write(
                            folder.resolve(name),
                            Stream.concat(lines.stream(), earlier).toList())
                    .toString());
        }
        INPUT.addAll(List.of(
                "--settings",
                Files.writeString(
                                folder.resolve("s.json"),
                                "{'recruitment': {'starts': 8, 'replicates': 0}, 'growth': {'replicates': 0}, 'biomass': {'replicates': 20}, 'yield': {'model': {'runs': 200}}}"
                                        .replace('\'', '"'))
                        .toString()));
    }

    @Test
    void surveysAndTheirExportGiveTheSameRateAndOnlyANamedBiomassGivesTonnes() throws IOException {
        Result result = run("yield", "--json", "--biomass", "SIMULATED", "--leg", "1")
                .results()
                .get(0);
        YieldEstimate estimate = result.estimateAs(YieldEstimate.class);
        Path export = Files.writeString(
                folder.resolve("grym.json"),
                run("export", "grym", "--survey", "SIMULATED", "--leg", "1").out());
        YieldEstimate again = Invocation.of("yield", "--inputs", export.toString(), "--runs", "200", "--json")
                .results()
                .get(0)
                .estimateAs(YieldEstimate.class);

        assertThat(estimate.tonnes().catchTonnes())
                .isPositive()
                .isEqualTo(estimate.gamma() * estimate.tonnes().biomassTonnes());
        assertThat(estimate.inputs())
                .filteredOn(YieldEstimate.Input::measured)
                .extracting(YieldEstimate.Input::name)
                .containsExactly("recruitment", "mass law", "survey error");
        assertThat(result.warnings()).extracting(Warning::code).contains("scenario_only");
        assertThat(estimate.surveys()).hasSize(5);
        assertThat(again.gamma()).isCloseTo(estimate.gamma(), within(1e-4));
        assertThat(again.tonnes()).isNull();
    }

    @Test
    void misspeltSurveyIsRefused() {
        Invocation refused = run("yield", "--surveys", "SIMULATED,THRID");

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("no survey \"THRID\"");
    }

    private static Invocation run(String... words) {
        return Invocation.of(Stream.concat(Stream.of(words), INPUT.stream()).toArray(String[]::new));
    }
}
