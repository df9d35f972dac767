package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that a command cannot honour is refused by name, before any server is asked. */
class IgnoredOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --leg         | estimate growth-series HAULS --leg 2
            --leg         | estimate growth HAULS --leg 2
            --survey      | estimate recruitment-series HAULS --survey OTHER
            --surveys     | estimate growth-advice HAULS --surveys SIMULATED
            --covariate   | estimate growth HAULS --covariate sst
            --stratum     | advise HAULS --stratum SHELF
            --stratum     | compare HAULS --stratum SHELF
            --survey      | yield HAULS --survey OTHER
            --length-unit | trajectory --length-unit cm
            --replicates  | trajectory --replicates 5
            --leg         | check HAULS --leg 2
            --stratum     | export records HAULS --stratum SHELF --out OUT
            --server      | export records HAULS --server unused --out OUT
            --leg         | export records --survey S --leg 2 --server unused --out OUT
            --stratum     | export results HAULS --stratum SHELF --out OUT
            --seed        | export results RESULTS --seed 2 --out OUT
            --stratum     | export results RESULTS --stratum SHELF --out OUT
            --server      | export results RESULTS --server unused --out OUT
            --replicates  | export grym RESULTS --replicates 5
            --step        | target-strength --windows 20-50 --step 2
            --length-unit | target-strength --length-unit cm
            --seabed      | echo HAULS --sv --seabed line.evl
            --wait        | undo S 1 --dry-run --wait --server unused
            """)
    void isRefused(String option, String line) throws IOException {
        Invocation run = run(line);

        assertThat(run.code()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("krill: " + option + " ");
    }

    @Test
    void nameThatFillsOneFileIsTakenThoughAnotherHasItsOwn() throws IOException {
        Files.writeString(folder.resolve("more.csv"), "survey,stratum,haul,length_mm\nSIMULATED,SHELF,X,40\n");

        assertThat(run("check HAULS MORE --leg 3").code()).isZero();
        assertThat(run("check HAULS --survey SIMULATED").code()).isZero();
    }

    private Invocation run(String line) throws IOException {
        Map<String, Object> files = Map.of(
                "HAULS", Checkout.example("hauls.csv"),
                "MORE", folder.resolve("more.csv"),
                "OUT", folder.resolve("out"),
                "RESULTS", Files.writeString(folder.resolve("results.json"), "[]"));
        return Invocation.of(Stream.of(line.split(" "))
                .map(word -> files.getOrDefault(word, word).toString())
                .toArray(String[]::new));
    }
}
