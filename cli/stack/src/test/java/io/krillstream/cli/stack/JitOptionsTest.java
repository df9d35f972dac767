package io.krillstream.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JitOptionsTest {
    @Test
    void javaTakesTheRulesFromAFolderWithSpaces(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JitOptions.optimisingFitsOnly(folder.resolve("my cruise")));
        command.add("-version");

        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).contains("2 compiler directives added");
        assertThat(java.waitFor()).isZero();
    }
}
