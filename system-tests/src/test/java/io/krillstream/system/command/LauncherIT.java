package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.SecondLane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The krill script in an empty checkout with no symbolic links. Its Maven and Java are stand-ins that note their calls. */
@Timeout(60)
@SecondLane
class LauncherIT {
    @TempDir
    Path home;

    @BeforeEach
    void copyTheScript() throws IOException {
        Files.createDirectories(home.resolve("cli/target"));
        for (String file : List.of("krill", "cli/launch.sh")) {
            Files.copy(Checkout.HOME.resolve(file), home.resolve(file));
        }
        standIn("ln", "exit 1");
        standIn("java", "echo ran");
        standIn("mvn", "echo build >>builds; sleep 1; touch cli/target/krill.jar; echo BUILD SUCCESS");
    }

    @Test
    void twoCommandsAtOnceBuildOnce() throws Exception {
        List<Process> both = List.of(start(), start());

        for (Process krill : both) {
            assertThat(krill.getInputStream()).hasContent("ran");
        }
        assertThat(home.resolve("builds")).hasContent("build");
    }

    @Test
    void lockOfABuildThatWasKilledIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.writeString(
                Files.createDirectories(home.resolve("target/build.held")).resolve("pid"), gone.pid() + "\n");

        assertThat(start().getInputStream()).hasContent("ran");
        assertThat(home.resolve("target/build.held")).doesNotExist();
    }

    private Process start() throws IOException {
        ProcessBuilder krill = new ProcessBuilder("sh", home.resolve("krill").toString(), "check");
        krill.environment().keySet().removeAll(List.of("KRILL_BUILD", "JAVA_HOME"));
        krill.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        return krill.start();
    }

    private void standIn(String program, String script) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(home.resolve("bin")).resolve(program), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
