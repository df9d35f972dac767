package io.krillstream.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.exports.datapackage.SurveyPackage;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.FrozenJson;
import io.krillstream.system.support.Invocation;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A survey that format version 2 exported. Version 1 had no such export. */
class ExportedPackageTest {
    @TempDir
    Path folder;

    @Test
    void opensWholeAndGivesItsResultsAgain() throws Exception {
        Path exported = Files.createDirectory(folder.resolve("package"));
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/v2/installation/package.zip"));
                Stream<Path> files = Files.list(zip.getPath("/"))) {
            for (Path file : files.toList()) {
                Files.copy(file, exported.resolve(file.getFileName().toString()));
            }
        }

        SurveyPackage opened = SurveyPackage.at(exported).orElseThrow();
        assertThat(opened.alteredFiles()).isEmpty();
        assertThat(opened.surveys())
                .singleElement()
                .extracting(survey -> List.of(
                        survey.hauls().size(),
                        survey.intervals().size(),
                        survey.strata().size()))
                .isEqualTo(List.of(15, 30, 1));
        new FrozenJson(Checkout.json(exported.resolve("results.json").toString()))
                .assertKeptIn(Json.read(Json.write(opened.results()), JsonNode.class));

        Invocation again = Invocation.of(
                "run", exported.toString(), "--out", folder.resolve("again").toString());
        // Limits have changed since, but the package's own settings still give its densities.
        assertThat(again.out()).contains("those of SIMULATED");
        assertThat(densities(folder.resolve("again"))).isNotEmpty().containsExactly(densities(exported), within(1e-9));
    }

    private static double[] densities(Path folder) {
        return Checkout.json(folder.resolve("results.json").toString())
                .valueStream()
                .filter(result -> result.get("kind").asText().equals("biomass"))
                .mapToDouble(result -> result.at("/estimate/densityGm2").asDouble())
                .toArray();
    }
}
