package io.krillstream.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.stack.Installation;
import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/** The recruitment service, built with one more setting. Only its settings record and its help file are edited. */
final class BuildWithNewSetting {
    private static final String RECORD = "io/krillstream/recruitment/model/SeriesSettings";
    private static final String APP = "recruitment-service/app/target/quarkus-app";

    private BuildWithNewSetting() {}

    /** An installation whose series has the setting {@code fewestYears}, from 1 to 30. */
    static Installation in(Path home) throws IOException {
        Path model = Checkout.HOME.resolve("recruitment-service/model/src/main");
        Path source = Files.writeString(
                Files.createDirectories(home).resolve("SeriesSettings.java"),
                Files.readString(model.resolve("java/" + RECORD + ".java"))
                        .replace("record SeriesSettings(", "record SeriesSettings(int fewestYears, ")
                        .replace("new SeriesSettings(", "new SeriesSettings(2, ")
                        .replace(
                                "SeriesSettings {",
                                "SeriesSettings { Require.within(\"fewestYears\", fewestYears, 1, 30);"));
        Path classes = home.resolve("classes");
        String classPath = System.getProperty("java.class.path");
        run("javac", "-proc:none", "-parameters", "-cp", classPath, "-d", classes.toString(), source.toString());
        Files.writeString(
                classes.resolve(RECORD + ".help"),
                Files.readString(model.resolve("resources/" + RECORD + ".help"))
                        + "*fewestYears | Fewest years | | A shorter series is not given.\n");

        Path built = Checkout.HOME.resolve(APP);
        Path app = Files.createDirectories(home.resolve(APP + "/app"));
        for (String part :
                List.of("quarkus", "lib", "app/" + built.resolve("app").toFile().list()[0])) {
            Files.createSymbolicLink(home.resolve(APP).resolve(part), built.resolve(part));
        }
        // The jars of app/ come before the model's own on the class path.
        run("jar", "--create", "--file", app.resolve("edited.jar").toString(), "-C", classes.toString(), ".");
        Files.createSymbolicLink(home.resolve("cli"), Checkout.HOME.resolve("cli"));
        return new Installation(home);
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .as(tool)
                .isZero();
    }
}
