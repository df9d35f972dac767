package io.krillstream.cli.sender;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.AcousticInterval;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are rewritten or renamed. A2 is the second catch under the name A, and A2+ has one count mended. */
class RewrittenFilesTest {
    private WatchedFolder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new WatchedFolder(path);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            renamed and mended       | X1+ Y2+ Z3+    | X=11 Y=21 Z=31
            and one deleted          | X1+ Z3+        | X=11 Z=31
            and one added            | W1+ X2+ Y3+ Z4 | W=11 X=21 Y=31 Z=40
            and the oldest rotated   | Y2+ Z3+        | A=10 Y=21 Z=31
            renumbered               | B1 C2 D3       | B=10 C=20 D=30
            renumbered and mended    | B1+ C2+ D3+    | B=11 C=21 D=31
            renumbered to begin last | C1 D2 E3       | C=10 D=20 E=30
            swapped                  | B1 A2 C3       | A=20 B=10 C=30
            replaced by later hauls  | D4 E5 F6       | A=10 B=20 C=30 D=40 E=50 F=60
            """)
    void samplesUnderOtherNamesWereNotRotated(String story, String second, String hauls) throws Exception {
        for (boolean placed : List.of(true, false)) {
            folder = new WatchedFolder(Files.createDirectory(folder.path.resolve("" + placed)));
            folder.write("hauls.csv", hauls("N", "A1 B2 C3", placed)).send();
            folder.write("hauls.csv", hauls("N", second, placed)).send();

            assertThat(folder.hauls()).as(story).isEqualTo(hauls);
        }
    }

    @Test
    void intervalsWithClockAndValuesCorrectedWereNotRotated() throws Exception {
        folder.write("nasc.csv", intervals("N", "123", 0, 1)).send();
        folder.write("nasc.csv", intervals("N", "123", 180, 1.1)).send();

        assertThat(folder.ashore.values())
                .hasSize(12)
                .allMatch(record -> ((AcousticInterval) record).nasc() % 100 != 0);
    }

    @Test
    void laterTransectsWithdrawNothing() throws Exception {
        folder.write("nasc.csv", intervals("N", "123", 0, 1)).send();
        folder.write("nasc.csv", intervals("N", "456", 0, 1)).send();

        assertThat(folder.ashore).hasSize(24);
    }

    @Test
    void deletionIsSentThoughAnotherStratumHasThatName() throws Exception {
        folder.write("north.csv", hauls("N", "A1 B2 C3", true))
                .write("south.csv", hauls("S", "A4 B5 C6", true))
                .send();
        folder.write("south.csv", hauls("S", "A4 C6", true)).send();

        assertThat(deletions()).containsExactly("south.csv [haul//B]");
    }

    @Test
    void deletedTransectIsSentThoughAnotherStratumHasItsKeys() throws Exception {
        folder.write("north.csv", intervals("N", "123", 0, 1))
                .write("south.csv", intervals("S", "123", 0, 2))
                .send();
        folder.write("south.csv", intervals("S", "13", 0, 2)).send();

        assertThat(folder.withdrawn).hasSize(4);
    }

    @Test
    void rowDeletedAsItsFileIsRenamedIsWithdrawnUnderTheFormerName() throws Exception {
        folder.write("old.csv", hauls("N", "A1 B2 C3 D4", true)).send();
        Files.delete(folder.path.resolve("old.csv"));
        folder.write("new.csv", hauls("N", "A1 C3 D4", true)).send();
        folder.write("new.csv", hauls("N", "A1 D4", true)).send();

        assertThat(deletions()).containsExactly("old.csv [haul//B]", "new.csv [haul//C]");
    }

    @ParameterizedTest
    @CsvSource({"C3 D4 E5", "B2", "E5 F6"})
    void vanishedFileLosesNothingToItsSequelOrAnExcerpt(String next) throws Exception {
        folder.write("old.csv", hauls("N", "A1 B2 C3 D4", true)).send();
        Files.delete(folder.path.resolve("old.csv"));
        folder.write("new.csv", hauls("N", next, true)).send();

        assertThat(deletions()).isEmpty();
    }

    private List<String> deletions() {
        return folder.batches.stream()
                .filter(batch -> batch.deletion() != null)
                .map(batch -> batch.source() + " " + batch.deletion().keys())
                .toList();
    }

    private static String hauls(String stratum, String hauls, boolean placed) {
        StringBuilder text = new StringBuilder("survey,stratum,haul,latitude,longitude,length_mm,count\n");
        for (String haul : hauls.split(" ")) {
            int number = haul.charAt(1) - '0';
            for (int i = 0; i < 10; i++) {
                int count = number + (i == 0 && haul.endsWith("+") ? 1 : 0);
                String position = placed ? "-60." + number + ",-57" : ",";
                text.append(
                        "S," + stratum + "," + haul.charAt(0) + "," + position + "," + (30 + i) + "," + count + "\n");
            }
        }
        return text.toString();
    }

    private static String intervals(String stratum, String transects, int minutesLater, double gain) {
        StringBuilder text =
                new StringBuilder("survey,stratum,transect,interval,time,latitude,longitude,distance_nmi,nasc\n");
        for (char transect : transects.toCharArray()) {
            for (int i = 1; i <= 4; i++) {
                Instant time =
                        Instant.parse("2025-01-0" + transect + "T00:00:00Z").plusSeconds(60L * (6 * i + minutesLater));
                text.append("S," + stratum + ",T" + transect + "," + i + "," + time + ",-60.0" + i + ",-57." + transect
                        + ",1," + Math.round(100 * i * gain) + "\n");
            }
        }
        return text.toString();
    }
}
