package io.krillstream.system.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.SecondLane;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs in the docs, taken from the pages themselves. */
@SecondLane
class JavaExamplesIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String LIBRARY_COMMAND = "java -cp 'cli/target/lib/*' Recruits.java ";

    @TempDir
    Path folder;

    @Test
    void libraryExamplePrintsWhatItsPageShows() throws IOException, InterruptedException {
        Markdown page = Markdown.page("library.md");
        String program = page.block("java").text();
        Transcript transcript = Transcript.of(page.block("console")).get(0);
        assertThat(program).doesNotContain(".internal.");
        assertThat(transcript.command()).startsWith(LIBRARY_COMMAND);

        // cli/target/lib is filled only by packaging, so the same classes come from this test's class path.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                CLASS_PATH,
                Files.writeString(folder.resolve("Recruits.java"), program).toString()));
        command.addAll(
                List.of(transcript.command().substring(LIBRARY_COMMAND.length()).split(" ")));
        Path errors = folder.resolve("errors.txt");
        Process java = new ProcessBuilder(command)
                .directory(Checkout.HOME.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        transcript.assertShows(output);
    }

    @Test
    void consumerExampleCompiles() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Follow.java"),
                Markdown.page("consumers.md").block("java").text());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", CLASS_PATH, source.toString());
        assertThat(code).as(errors.toString(UTF_8)).isZero();
    }
}
