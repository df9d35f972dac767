package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.internal.Words;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated files that were mended, cut anew or numbered alike, through the commands that need no server. */
class CorrectionCasesTest {
    private static final Path CASES = Path.of("src/test/resources/simulated/corrections");
    private static final String FIX = "corrected-file/simulated-strata.csv corrected-file/simulated-hauls.csv ";
    private static final String FIRST = "corrected-file/first/simulated-acoustics.csv ";
    private static final String SECOND = "corrected-file/second/simulated-acoustics.csv ";
    private static final String CUT = "second-cut/simulated-strata.csv second-cut/simulated-hauls.csv "
            + "second-cut/simulated-cruise.csv --survey CUT --stratum A ";
    private static final String OWN = "own-numbering/simulated-";

    @TempDir
    Path folder;

    // The right values were worked out from the krill as measured.
    private static final Path AS_MEASURED =
            Path.of("src/test/resources/as-measured.json").toAbsolutePath();

    /** A word with a slash is a file of the cases, unless it is an absolute path. */
    private static Invocation run(String line) {
        return Invocation.of(Reading.words(line)
                .map(word -> word.contains("/") ? CASES.resolve(word).toString() : word)
                .toArray(String[]::new));
    }

    /** Of the whole survey, or of its only stratum. */
    private static String tonnes(String arguments) {
        return Words.rounded(
                run("estimate biomass --json --replicates 0 --settings " + AS_MEASURED + " " + arguments)
                        .results()
                        .stream()
                        .mapToDouble(
                                result -> result.estimate().get("biomassTonnes").asDouble())
                        .max()
                        .orElseThrow(),
                4);
    }

    private static String text(String name) throws IOException {
        return Files.readString(CASES.resolve(name.strip()));
    }

    private String saved(String name, String text) throws IOException {
        return "\"" + Files.writeString(folder.resolve(name), text) + "\" ";
    }

    @Test
    void correctedFileIsAskedAboutAndThenReplacesTheFirst() {
        Invocation asked = run("estimate biomass " + FIX + FIRST + SECOND);

        assertThat(asked.code()).isEqualTo(2);
        assertThat(asked.err()).contains("new version", "lacks 20 records", "--replace", "--add");
        assertThat(tonnes(FIX + FIRST + SECOND + "--replace"))
                .isEqualTo("23280")
                .isEqualTo(tonnes(FIX + SECOND));
    }

    @Test
    void renamedTransectCountsOnceThoughTheFileIsAdded() {
        assertThat(tonnes(FIX + FIRST + SECOND + "--add")).isEqualTo(tonnes(FIX + FIRST));
    }

    @Test
    void renamedTransectsAndHaulsNeedNoQuestion() throws IOException {
        String transects = saved("transects.csv", text(SECOND).replace(",T", ",Line "));
        String hauls =
                saved("hauls.csv", text("corrected-file/simulated-hauls.csv").replace(",H", ",Net "));

        Invocation export =
                run("export records --out \"" + folder.resolve("out") + "\" " + FIX + SECOND + transects + hauls);

        assertThat(export.code()).as(export.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/hauls.csv")))
                .contains(",Net 1,")
                .doesNotContain(",H1,");
        assertThat(tonnes(FIX + SECOND + transects + hauls)).isEqualTo("23280");
    }

    @Test
    void cruiseThatTurnsIsRefusedUntilItIsCut() {
        for (String command : List.of("check ", "estimate biomass ")) {
            Invocation uncut = run(command + CUT);
            assertThat(uncut.code()).isEqualTo(2);
            assertThat(uncut.err()).contains("its track turns", "mapping", "--straight");
        }
        assertThat(tonnes(CUT + "--mapping second-cut/log.json")).isEqualTo("23280");
    }

    @Test
    void secondCutTakesThePlaceOfTheFirst() throws IOException {
        String cruise = "second-cut/simulated-cruise.csv --survey CUT --stratum A ";
        run("export records " + cruise + "--transect ALL --out \"" + folder.resolve("whole") + "\"");
        run("export records " + cruise + "--mapping second-cut/log.json --out \"" + folder.resolve("cut") + "\"");
        String both = "second-cut/simulated-strata.csv second-cut/simulated-hauls.csv \"%s\" \"%s\" "
                .formatted(folder.resolve("whole/acoustics.csv"), folder.resolve("cut/acoustics.csv"));

        assertThat(run("estimate biomass " + both).err()).contains("new version", "lacks 30 records");
        assertThat(tonnes(both + "--replace")).isEqualTo("23280");
    }

    @ParameterizedTest
    @CsvSource({"NORTH, SOUTH", "SOUTH, NORTH"})
    void strataThatNumberAlikeLoseNothingInTwoFilesOrInOne(String first, String second) throws IOException {
        StringBuilder apart = new StringBuilder(OWN + "strata.csv ");
        StringBuilder together = new StringBuilder(apart);
        for (String kind : List.of("acoustics-", "hauls-")) {
            String one = OWN + kind + first + ".csv ";
            String other = OWN + kind + second + ".csv ";
            apart.append(one).append(other);
            together.append(saved(kind + "both.csv", text(one) + text(other).replaceFirst(".*\\R", "")));
        }

        assertThat(tonnes(apart.toString())).isEqualTo("72240");
        assertThat(Invocation.numbers(run("estimate biomass --json --replicates 0 " + together)
                        .results()))
                .isEqualTo(Invocation.numbers(
                        run("estimate biomass --json --replicates 0 " + apart).results()));
        assertThat(run("check " + together).err()).contains(second + " T1", second + " H1");
    }

    @Test
    void lastRowNeedsNoLineEnd() {
        assertThat(run("check no-last-newline/simulated-strata.csv").out()).contains("2 strata");
    }

    @Test
    void haulIsOneWhateverTheOrderOfItsNamingColumns() throws IOException {
        Invocation export = run(
                "export records haul-name-by-column-order/a.csv haul-name-by-column-order/b.csv --stratum A --out \""
                        + folder + "\"");

        assertThat(export.code()).as(export.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("hauls.csv")))
                .hasSize(3)
                .filteredOn(row -> row.contains(",78-2,"))
                .hasSize(2);
    }
}
