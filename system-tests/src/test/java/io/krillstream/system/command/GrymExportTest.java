package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrymExportTest {
    private static final String[] CRUISE = {
        Checkout.example("hauls.csv"),
        Checkout.example("acoustics.csv"),
        Checkout.example("strata.csv"),
        "--replicates",
        "20"
    };

    @TempDir
    Path folder;

    @Test
    void whatIsNotEstimatedIsAbsentWithItsReason() {
        JsonNode grym = Json.read(export().out(), JsonNode.class);
        assertThat(grym.get("values")).isEmpty();
        assertThat(grym.at("/absent/R.mean").asText()).contains("needs R(1) from 2 seasons");
        assertThat(grym.at("/absent/Linf").asText()).contains("no moult experiments");
        assertThat(grym.at("/absent/B0logsd").asText()).contains("choose with --survey and --leg");
    }

    @Test
    void valuesAreThoseOfTheResults() throws IOException {
        String other = Files.writeString(
                        folder.resolve("other.csv"),
                        Files.readString(Path.of(CRUISE[0]))
                                .replaceAll("(?m)^SIMULATED,OCEAN.*\n", "")
                                .replace("SIMULATED", "SIMULATED-2")
                                .replaceAll(",\\d{4}(-\\d\\d-\\d\\d)", ",2001$1"))
                .toString();
        JsonNode grym = Json.read(
                export(other, "--survey", "SIMULATED", "--leg", "2", "--default-growth")
                        .out(),
                JsonNode.class);
        JsonNode biomass = Invocation.find(Invocation.estimate(with("biomass")), "SIMULATED", null, "2")
                .estimate();
        double[] recruitment = Invocation.estimate(with("recruitment-series", other))
                .get(0)
                .estimate()
                .get("byAge")
                .valueStream()
                .filter(season -> season.get("age").asInt() == 2)
                .mapToDouble(season -> season.get("proportion").asDouble())
                .toArray();

        assertThat(grym.get("absent")).isEmpty();
        assertThat(grym.get("sources")).hasSize(13);
        assertThat(grym.at("/values/R.mean").asDouble())
                .isCloseTo((recruitment[0] + recruitment[1]) / 2, within(1e-12));
        assertThat(grym.at("/values/R.var").asDouble())
                .isCloseTo(Math.pow(recruitment[0] - recruitment[1], 2) / 2, within(1e-12));
        assertThat(grym.at("/values/R.sd").asDouble())
                .isCloseTo(Math.abs(recruitment[0] - recruitment[1]) / Math.sqrt(2), within(1e-12));
        assertThat(grym.at("/values/b")).isEqualTo(biomass.get("b"));
        assertThat(grym.at("/values/B0logsd").asDouble())
                .isCloseTo(
                        Math.sqrt(
                                Math.log(1 + Math.pow(biomass.get("samplingCv").asDouble(), 2))),
                        within(1e-12));
    }

    @Test
    void plainTableIsPooled() throws IOException {
        Path table = Files.writeString(
                folder.resolve("r.csv"), "R,SE\n.706,.0463\n.167,.0468\n.370,.0422\n.528,.0475\n.314,.0113\n");
        assertThat(Invocation.of("estimate", "recruitment-series", table.toString())
                        .out())
                .containsPattern("  weighted mean R +0.339");
    }

    private static Invocation export(String... more) {
        return Invocation.of(Stream.concat(Stream.of("export", "grym"), Stream.of(with(more)))
                .toArray(String[]::new));
    }

    private static String[] with(String... first) {
        return Stream.concat(Stream.of(first), Stream.of(CRUISE)).toArray(String[]::new);
    }
}
