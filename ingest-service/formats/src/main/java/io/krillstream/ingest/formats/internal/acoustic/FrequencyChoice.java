package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each row its frequency, and keeps one interval's frequencies from being summed or mixed. */
public final class FrequencyChoice {
    // No echosounder of a survey works at 1,000 kHz, or at less than 1,000 Hz.
    private static final double MIN_HZ = 1000;
    private static final int MAX_LISTED = 20;
    private static final Pattern KHZ = Pattern.compile("(?i)(?<![\\d.])([1-9]\\d{1,2})[\\W_]?khz");

    private final @Nullable Double wantedKhz;
    private final Findings findings;
    private final Set<Double> leftOut = new TreeSet<>();
    private final String file;
    private boolean anyKept;
    private boolean anyUnstated;

    public FrequencyChoice(ReadContext context) {
        this.wantedKhz = context.options().frequencyKhz();
        this.findings = context.findings();
        this.file = context.name();
    }

    /** A cell's frequency, which may be in kHz or in Hz. */
    public static @Nullable Double inKhz(@Nullable Double value) {
        return value == null || value < MIN_HZ ? value : Double.valueOf(MeasurementUnit.HZ.toOurs(value));
    }

    /** That which a row states, or else the option. */
    public @Nullable Double orGiven(@Nullable Double statedKhz) {
        anyUnstated |= statedKhz == null && wantedKhz == null;
        return statedKhz == null ? wantedKhz : statedKhz;
    }

    /** Whether a row of this frequency is read. */
    public boolean keeps(@Nullable Double khz) {
        boolean kept = khz == null || wantedKhz == null || Frequencies.areAlike(khz, wantedKhz);
        anyKept |= kept;
        if (!kept && leftOut.size() < MAX_LISTED) {
            leftOut.add(khz);
        }
        return kept;
    }

    /** Whether two rows of one interval have one frequency. If not, the user is asked to choose. */
    public boolean agree(@Nullable Double oneKhz, @Nullable Double otherKhz, Row row) {
        if (oneKhz == null || otherKhz == null || Frequencies.areAlike(oneKhz, otherKhz)) {
            return true;
        }
        findings.ask(
                "frequency",
                row.at(
                        -1,
                        "the same interval has more than one frequency: "
                                + Frequencies.inWords(List.of(oneKhz, otherKhz)) + ". Choose with --frequency"));
        return false;
    }

    /** Reports what the option left out, and a frequency that only a name or a title gives. */
    public void finish() {
        if (anyUnstated) {
            askIfLabelled();
        }
        if (!leftOut.isEmpty() && anyKept) {
            findings.note(AcousticWarning.OTHER_FREQUENCIES, "left out the rows of " + Frequencies.inWords(leftOut));
        } else if (!leftOut.isEmpty()) {
            findings.ask(
                    "frequency",
                    "has no rows of the frequency that --frequency gives, only of " + Frequencies.inWords(leftOut));
        }
    }

    private void askIfLabelled() {
        List<Double> named = Stream.concat(findings.labels().stream(), Stream.of(file))
                .flatMap(label -> KHZ.matcher(label).results())
                .map(found -> Double.valueOf(found.group(1)))
                .distinct()
                .toList();
        if (!named.isEmpty() && named.stream().noneMatch(khz -> Frequencies.areAlike(khz, Frequencies.USUAL_KHZ))) {
            findings.ask(
                    "frequency",
                    "states no frequency, but its name or title has " + Frequencies.inWords(named)
                            + ". If that is right, pass --frequency " + Words.plain(named.get(0)));
        }
    }
}
