package io.krillstream.echo.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.echo.TroubledSea;
import io.krillstream.echo.TroubledSea.Trouble;
import io.krillstream.echo.Voyage;
import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default procedure on simulated miles with a known truth. {@code -Dmiles} and {@code -Dseed} make a longer study. */
class TroubleStudyTest {

    private static final int MILES_A_RECORDING = 2;
    private static final int MILES = Integer.getInteger("miles", 50);
    private static final long SEED = Long.getLong("seed", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "FAINT",
                "NOISE",
                "FAINT NOISE",
                "BURSTS",
                "INTERFERENCE",
                "BUBBLES",
                "SEABED",
                "SEABED TOUCHING",
                "LAYER",
                "LAYER SEABED",
                "NOISE BURSTS INTERFERENCE BUBBLES",
                "NOISE BURSTS INTERFERENCE BUBBLES SEABED TOUCHING LAYER"
            })
    void nascIsRightAndLittleTrackIsLeftOut(String names) throws IOException {
        Set<Trouble> troubles = Arrays.stream(names.split(" "))
                .filter(name -> !name.isEmpty())
                .map(Trouble::valueOf)
                .collect(Collectors.toSet());
        double found = 0;
        double template = 0;
        double truth = 0;
        double keptNmi = 0;
        double goodNmi = 0;
        List<String> farOut = new ArrayList<>();
        for (int recording = 0; recording < MILES / MILES_A_RECORDING; recording++) {
            TroubledSea sea = new TroubledSea(
                    SEED * 1_000_003 + 1000L * names.hashCode() + recording, MILES_A_RECORDING, troubles);
            double keptHere = 0;
            for (EchoInterval mile : sea.voyage.intervals(folder, Voyage.setup("'track': {'leastTransectNmi': 0}"))) {
                int from = (int) ((Ticks.of(mile.start()) - Voyage.START) / Ticks.A_SECOND);
                int to = (int) ((Ticks.of(mile.end()) - Voyage.START) / Ticks.A_SECOND) + 1;
                double right = IntStream.range(from, to)
                        .filter(sea::isKnowable)
                        .mapToDouble(ping -> sea.trueNasc[ping])
                        .average()
                        .orElseThrow();
                found += mile.nasc() * (to - from);
                template += (mile.otherNasc() == null ? mile.nasc() : mile.otherNasc()) * (to - from);
                truth += right * (to - from);
                keptHere += mile.distanceNmi();
                if (to - from > TroubledSea.PINGS_A_MILE / 2 && Math.abs(mile.nasc() - right) > 0.25 * right) {
                    farOut.add("%.0f for %.0f over %.2f nmi at %d, %s"
                            .formatted(mile.nasc(), right, mile.distanceNmi(), from, sea.drawn));
                }
            }
            double good = IntStream.range(0, sea.weakened.length)
                            .filter(ping -> !sea.weakened[ping])
                            .count()
                    / (double) TroubledSea.PINGS_A_MILE;
            goodNmi += good;
            keptNmi += Math.min(good, keptHere);
        }
        System.out.printf(
                "%-56s total %.3f of the truth (template %.2f), %d of %d miles over 25%% out, %.1f%% of good track left out%n",
                names, found / truth, template / truth, farOut.size(), MILES, 100 * (1 - keptNmi / goodNmi));
        farOut.forEach(mile -> System.out.println("    " + mile));

        assertThat(found / truth).isBetween(0.95, 1.05);
        assertThat(farOut).hasSizeLessThanOrEqualTo((int) (0.02 * MILES));
        assertThat(keptNmi / goodNmi).isGreaterThan(0.9);
    }
}
