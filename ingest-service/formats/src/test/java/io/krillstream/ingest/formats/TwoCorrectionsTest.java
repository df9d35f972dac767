package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.internal.ledger.MergedFiles;
import io.krillstream.survey.SurveyRecord;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Simulated samples that are corrected in two ways at once, or by turns, still count once. */
class TwoCorrectionsTest {
    private static final String HAULS = "survey,stratum,haul,date,volume_m3,length_mm,count\n";

    @Test
    void haulThatIsRenamedAndMended() throws Exception {
        assertThat(names(haul("H1", "2025-01-10,4000", 5), haul("X1", "2025-01-10,4000", 6)))
                .containsExactly("haul//X1");
        assertThat(names(haul("H1", ",", 5), haul("h1", ",", 6))).containsExactly("haul//h1");
    }

    @Test
    void firstFileSentAgainAfterARenamingAndACorrection() throws Exception {
        String other = "S,A,%s,,,50,1\n";
        assertThat(names(
                        haul("H1", ",", 5),
                        haul("X1", ",", 5) + other.formatted("9"),
                        haul("X1", ",", 6),
                        haul("H1", ",", 5)))
                .containsExactly("haul//9", "haul//H1");
    }

    @Test
    void transectWithItsClockSetAndANewCalibration() throws Exception {
        assertThat(names(transect(0, 1), transect(3, 1.1))).hasSize(9).allMatch(key -> key.contains("T03:"));
    }

    @Test
    void emptyFirstHaulOfASecondStratumTakesNothingFromTheFirst() throws Exception {
        assertThat(names(HAULS + "S,N,H1,,4000,,0\nS,N,H2,,4000,30,5\n", HAULS + "S,B,H1,,4000,,0\n"))
                .containsExactly("haul//B H1", "haul//H1", "haul//H2");
    }

    private static String haul(String name, String dateAndVolume, int first) {
        return IntStream.range(30, 40)
                .mapToObj(mm ->
                        "S,A," + name + "," + dateAndVolume + "," + mm + "," + (mm == 30 ? first : mm - 20) + "\n")
                .collect(Collectors.joining("", HAULS, ""));
    }

    private static String transect(int hour, double gain) {
        return IntStream.range(0, 9)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "S,A,T1,%d,2025-01-10T%02d:%02d:00Z,%.4f,-45,1,%.1f\n",
                        i,
                        hour,
                        6 * i,
                        -60 - i / 60.0,
                        gain * (50 + 17 * i * i)))
                .collect(Collectors.joining(
                        "", "survey,stratum,transect,interval,time,latitude,longitude,distance_nmi,nasc\n", ""));
    }

    private static List<String> names(String... tables) throws Exception {
        MergedFiles merged = new MergedFiles();
        for (String table : tables) {
            merged.add(Samples.read(table), ReadOptions.NONE);
        }
        return merged.records().map(SurveyRecord::key).sorted().toList();
    }
}
