package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.system.deep.parts.Manual;
import io.krillstream.system.deep.parts.Programs;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** R and pandas read a table by the manual's own lines, and the Frictionless validator accepts an exported survey. */
@Tag("deep")
@OnSharedStack
class OtherProgramsIT {

    @Test
    void tablesAndPackagesOpenInTheProgramsThatTheyAreFor(SharedStack stack, @TempDir Path folder) throws Exception {
        Ship ship = new Ship(stack.server(), "=Île 1", folder);
        ship.sendCruise();
        ship.reach(4);
        String server = ship.server().address().toString();
        UnaryOperator<String> here =
                lines -> lines.replace("http://127.0.0.1:8080", server).replace("SIMULATED", "%3D%C3%8Ele%201");

        assertThat(Programs.run(
                        Programs.reader("Rscript"),
                        "-e",
                        here.apply(Manual.block("results.md", "In R")),
                        "-e",
                        "cat(nrow(biomass), round(biomass$biomass_t[1]))"))
                .endsWith("6 484400");
        assertThat(Programs.run(
                        Programs.reader("python"),
                        "-c",
                        here.apply(Manual.block("results.md", "In Python"))
                                + "\nprint(len(biomass), round(biomass.biomass_t[0]))"))
                .endsWith("6 484400\n");

        Path out = folder.resolve("package");
        assertThat(Invocation.of(
                                "export",
                                "survey",
                                "--survey",
                                ship.survey(),
                                "--server",
                                server,
                                "--out",
                                out.toString())
                        .code())
                .isZero();
        assertThat(Programs.run(
                        Programs.reader("frictionless"),
                        "validate",
                        out.resolve("datapackage.json").toString()))
                .contains("hauls.csv", "VALID")
                .doesNotContain("INVALID");
    }
}
