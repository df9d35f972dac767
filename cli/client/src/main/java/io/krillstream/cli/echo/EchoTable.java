package io.krillstream.cli.echo;

import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.cells.MissingMarks;
import io.krillstream.ingest.formats.internal.export.SparseTables;
import io.krillstream.survey.internal.Words;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Intervals from recordings, as our own table of acoustics. */
public final class EchoTable {

    private static final String HEADINGS = "survey stratum leg transect time latitude longitude distance_nmi nasc"
            + " frequency_khz method calibration doubts";
    private static final int BESIDE = 13;

    // The columns before this, and the last, are left out where nothing gives them.
    private static final int ALWAYS_FROM = 3;

    private EchoTable() {}

    /** With {@code beside}, a last column gives the NASC of the other procedure, where that differs. */
    public static String csv(List<EchoInterval> intervals, EchoSettings settings, ReadOptions options, boolean beside) {
        String method = settings.inWords();
        List<List<@Nullable Object>> rows = intervals.stream()
                .map(each -> Arrays.<@Nullable Object>asList(
                        options.survey(),
                        each.stratum() == null ? options.stratum() : each.stratum(),
                        options.leg(),
                        each.transect(),
                        each.start().truncatedTo(ChronoUnit.MILLIS),
                        rounded(each.position().latitude(), 9),
                        rounded(each.position().longitude(), 9),
                        rounded(each.distanceNmi(), 6),
                        rounded(each.nasc(), 8),
                        settings.frequencyKhz(),
                        method,
                        each.calibration(),
                        each.doubts().isEmpty() ? null : String.join(" ", each.doubts()),
                        beside && each.otherNasc() != null ? rounded(each.otherNasc(), 8) : null))
                .toList();
        return SparseTables.of(
                        "acoustics",
                        HEADINGS
                                + (settings.procedure() == EchoSettings.Procedure.ADAPTIVE
                                        ? " template_nasc"
                                        : " adaptive_nasc"),
                        rows,
                        column -> column < ALWAYS_FROM || column == BESIDE)
                .csv();
    }

    /** The options that still apply to the finished table: those that name and place its rows. */
    public static ReadOptions optionsToRead(ReadOptions given) {
        return ReadOptions.NONE
                .with("survey", given.survey())
                .with("stratum", given.stratum())
                .with("leg", given.leg())
                .with("missing", MissingMarks.NONE)
                .with("skipOutside", given.skipOutside());
    }

    private static double rounded(double value, int digits) {
        return Double.parseDouble(Words.rounded(value, digits));
    }
}
