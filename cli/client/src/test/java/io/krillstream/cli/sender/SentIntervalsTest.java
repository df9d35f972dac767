package io.krillstream.cli.sender;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.echo.LogChange;
import io.krillstream.cli.sender.SentIntervals.Sent;
import io.krillstream.echo.setup.LoggedTransect;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SentIntervalsTest {
    private static final List<Sent> SENT = List.of(mile("T1", 0), mile("T1", 6), mile("T1", 12));

    @Test
    void renamedIntervalsAreWithdrawnOnlyOnceTheReadingHasPassedThem() {
        SentIntervals sent = new SentIntervals(SENT, Instant.EPOCH, List.of(logged("T2", 0, 18)));

        sent.take(mile("T2", 0));

        assertThat(sent.withdraw(at(5))).containsExactly("T1 0");
    }

    @Test
    void intervalsBeyondAShortenedTransectAreWithdrawnAtOnce() {
        assertThat(new SentIntervals(SENT, Instant.EPOCH, List.of(logged("T1", 0, 9))).withdraw(Instant.EPOCH))
                .containsExactly("T1 12");
    }

    @Test
    void intervalWhoseRecordingIsGoneStaysAndNoneIsLaidAcrossIt() {
        SentIntervals sent = new SentIntervals(SENT, Instant.EPOCH, List.of(logged("T1", 0, 18)));

        sent.keepUnless(each -> each.start().isAfter(at(3)));

        assertThat(List.of(sent.take(mile("T1", 3)), sent.take(mile("T1", 9)))).containsExactly(false, true);
        assertThat(sent.withdraw(Instant.MAX)).containsExactly("T1 6", "T1 12");
    }

    @Test
    void withoutALogATransectThatLacksARecordingStaysWhole() {
        SentIntervals sent = new SentIntervals(SENT, Instant.EPOCH, null);

        sent.keepUnless(each -> each.start().isAfter(at(3)));

        assertThat(sent.withdraw(Instant.MAX)).isEmpty();
    }

    @Test
    void logKeepsItsOldestRowsButNotOneThatWasDeletedOrMoved() {
        List<LoggedTransect> log = List.of(logged("T1", 0, 10), logged("T2", 20, 30), logged("T3", 40, 50));

        assertThat(new LogChange(log, log.subList(2, 3)).withRotated(at(60))).isEqualTo(log);
        assertThat(new LogChange(log, List.of()).withRotated(at(60))).isEqualTo(log);
        for (List<LoggedTransect> edited : List.of(List.of(log.get(0), log.get(2)), List.of(logged("T1", 12, 18)))) {
            assertThat(new LogChange(log, edited).withRotated(at(60))).isEqualTo(edited);
        }
    }

    private static Sent mile(String transect, int minute) {
        return new Sent(
                transect + " " + minute, transect, at(minute), at(minute + 6).minusSeconds(1), at(0));
    }

    private static LoggedTransect logged(String transect, int from, int to) {
        return new LoggedTransect(transect, at(from), at(to), null);
    }

    private static Instant at(int minute) {
        return Instant.parse("2025-01-10T06:00:00Z").plusSeconds(60L * minute);
    }
}
