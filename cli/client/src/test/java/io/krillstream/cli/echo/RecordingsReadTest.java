package io.krillstream.cli.echo;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.internal.Json;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordingsReadTest {

    private final RecordingsRead read =
            Json.read(Json.write(RecordingsRead.NONE.and(files(0, 10, 30, 40), at(35))), RecordingsRead.class);

    @Test
    void fileAmongThoseThatWereSentIsLate() {
        assertThat(read.firstLate(files(0, 10, 30, 36, 40))).isEmpty();
        assertThat(read.and(files(0, 10), at(5)).firstLate(files(0, 10, 20, 30, 40)))
                .contains(at(20));
    }

    @Test
    void fileThatAReadingLackedIsLateWhenItIsPutBack() {
        assertThat(read.readAgain(files(0, 30), at(12)).firstLate(files(0, 10, 30)))
                .contains(at(10));
    }

    @Test
    void pingsAreThereOnlyIfEveryFileThatHeldThemIs() {
        assertThat(read.stillIn(files(10, 30)).test(at(12), at(33))).isTrue();
        assertThat(read.stillIn(files(10, 30)).test(at(9), at(12))).isFalse();
    }

    @Test
    void onlyFilesThatWouldBeReadAgainAreMissed() {
        assertThat(read.missing(files(10, 30, 40), at(12))).isZero();
        assertThat(read.missing(files(30, 40), at(12))).isEqualTo(1);
        assertThat(read.missing(files(30, 40), Instant.EPOCH)).isEqualTo(2);
    }

    private static List<RecordingTailer.Seen> files(int... minutes) {
        return IntStream.of(minutes)
                .mapToObj(minute -> new RecordingTailer.Seen(
                        new Recording(Path.of(minute + ".raw"), Ticks.of(at(minute))), 1, Duration.ZERO))
                .toList();
    }

    private static Instant at(int minute) {
        return Instant.parse("2025-01-10T06:00:00Z").plusSeconds(60L * minute);
    }
}
