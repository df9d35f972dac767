package io.krillstream.system.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.cli.Krill;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.SecondLane;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader does: saves each file that it gives, and runs each {@code console} block. */
@SecondLane
class TutorialIT {
    private static final Pattern SAVE_AS = Pattern.compile("as `([^`]+)`:$");
    private static final Pattern OWN_FILE = Pattern.compile("[\\w/-]+\\.(csv|json|html)|tables");

    @TempDir
    Path folder;

    @Test
    void commandsPrintWhatTheTutorialShows() throws IOException {
        int commands = 0;
        for (Markdown.Block block : Markdown.page("tutorial.md").blocks()) {
            Matcher saveAs = SAVE_AS.matcher(block.introduction());
            if (block.language().equals("console")) {
                for (Transcript transcript : Transcript.of(block)) {
                    transcript.assertShows(run(transcript.command()).replace(folder + File.separator, ""));
                    commands++;
                }
            } else if (saveAs.find()) {
                Files.writeString(folder.resolve(saveAs.group(1)), block.text());
            }
        }
        assertThat(commands).isGreaterThanOrEqualTo(10);
    }

    @Test
    void onlyAnOmissionOrTheVersionMayDiffer() {
        Transcript transcript = new Transcript("example", List.of("R 0.40", "...", "\"version\" : \"0.1.0\""));
        transcript.assertShows("R 0.40\nmore\n\"version\" : \"0.2.0+abc1234\"");
        for (String other :
                List.of("R 0.41\n\"version\" : \"0.1.0\"", "warning\nR 0.40\n\"version\" : \"0.1.0\"", "R 0.40")) {
            assertThatThrownBy(() -> transcript.assertShows(other)).hasMessageContaining("the docs show");
        }
    }

    /** What a terminal shows for {@code cat FILE}, or for {@code ./krill} with its output perhaps sent to a file. */
    private String run(String command) throws IOException {
        List<String> words =
                Pattern.compile(" +").splitAsStream(command).map(this::located).toList();
        if (words.get(0).equals("cat")) {
            return Files.readString(Path.of(words.get(1)));
        }
        assertThat(words.get(0)).isEqualTo("./krill");
        int redirection = words.indexOf(">");
        StringWriter terminal = new StringWriter();
        StringWriter out = redirection < 0 ? terminal : new StringWriter();
        String[] args =
                words.subList(1, redirection < 0 ? words.size() : redirection).toArray(String[]::new);
        int code = Krill.run(new PrintWriter(out), new PrintWriter(terminal), args);
        assertThat(code)
                .as("%s%n%s", command, terminal)
                .isEqualTo(terminal.toString().contains("was refused") ? 2 : 0);
        if (redirection >= 0) {
            Files.writeString(Path.of(words.get(redirection + 1)), out.toString());
        }
        return terminal.toString();
    }

    /** The reader works in the checkout. Here the files that the reader makes go to a temporary folder. */
    private String located(String word) {
        if (word.startsWith("examples/")) {
            return Checkout.HOME.resolve(word).toString();
        }
        return OWN_FILE.matcher(word).matches() ? folder.resolve(word).toString() : word;
    }
}
