package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.internal.Release;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives, unpacked elsewhere by a user who is not root. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ArchiveIT {
    private static final String NAME = "krillstream-" + Release.NUMBER;

    @TempDir
    Path folder;

    @Test
    void archiveRunsTheExample() throws Exception {
        run(System.getProperty("os.arch").equals("aarch64") ? "linux-arm64" : "linux-x64", "krill run --replicates 20");

        assertThat(folder.resolve("desk/krill-results/results.csv"))
                .content()
                .contains("dailyGrowthMm", "proportion", "biomassTonnes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x64", "linux-arm64", "macos-x64", "macos-arm64", "windows-x64"})
    void eachHasItsOwnDatabaseAndEveryLibraryOnce(String platform) throws IOException {
        assertThat(Files.size(archive(platform))).isLessThan(200_000_000);
        try (ZipFile zip = new ZipFile(archive(platform).toFile())) {
            List<? extends ZipEntry> libraries = zip.stream()
                    .filter(entry -> entry.getName().contains("/lib/"))
                    .toList();
            assertThat(libraries).extracting(ZipEntry::getCrc).doesNotHaveDuplicates();
            assertThat(libraries)
                    .extracting(ZipEntry::getName)
                    .filteredOn(name -> name.contains("postgres-binaries"))
                    .isNotEmpty()
                    .allMatch(name ->
                            name.contains(platform.replace("macos", "darwin").replace("x64", "amd64")));
        }
    }

    @Test
    void shipsKitReadsRecordingsAndSendsButHasNoServers(SharedStack stack) throws Exception {
        assertThat(Files.size(archive("ship"))).isLessThan(30_000_000);
        Path watched = Files.createDirectory(folder.resolve("sounder"));
        List<byte[]> datagrams = new ArrayList<>();
        new SimulatedCruise(2, datagrams::add).sail(1, 3.5);
        Files.write(
                watched.resolve("D1.raw"),
                SimulatedCruise.cut(datagrams, 1, new Random(1)).get(0));
        Files.setPosixFilePermissions(watched, PosixFilePermissions.fromString("rwxrwxrwx"));

        String printed = run("ship", """
   krill --help; krill echo ../sounder/D1.raw --survey KIT --stratum A --echogram first.png
   krill send --watch ../sounder --once --survey KIT --stratum A --server %s
   for command in up run "admin dead-letters" "admin republish --database postgresql://127.0.0.1:1/none"; do krill $command || echo "code $?"; done""".formatted(stack.server().address()));

        assertThat(folder.resolve("desk/first.png")).isNotEmptyFile();
        assertThat(stack.server().records("KIT").intervals()).isNotEmpty();
        assertThat(printed.lines())
                .filteredOn(line -> line.contains("this is the kit for a ship") || line.equals("code 2"))
                .hasSize(8);
    }

    private static Path archive(String kind) {
        return Checkout.HOME.resolve("distribution/target/" + NAME + "-" + kind + ".zip");
    }

    /** Returns what a script printed. */
    private String run(String kind, String script) throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.copy(archive(kind), folder.resolve("archive.zip"));
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                        : List.of());
        command.addAll(List.of(
                "sh",
                "-ec",
                "[ $(id -u) != 0 ]; unzip -q archive.zip -d 'un packed'; kit=$PWD/'un packed'/" + NAME
                        + "; PATH=$kit:$PATH; mkdir desk; cd desk; " + script));
        ProcessBuilder run = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        run.environment()
                .putAll(Map.of(
                        "KRILL_STATE_DIR",
                        folder.resolve("state").toString(),
                        "KRILL_CLASS_DATA",
                        "off",
                        "JAVA_HOME",
                        System.getProperty("java.home")));

        int code = run.start().waitFor();
        assertThat(code).as(Files.readString(folder.resolve("log"))).isZero();
        return Files.readString(folder.resolve("log"));
    }
}
