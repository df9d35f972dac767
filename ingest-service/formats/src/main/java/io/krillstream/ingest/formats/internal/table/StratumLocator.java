package io.krillstream.ingest.formats.internal.table;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a haul or interval that has no stratum the one whose polygon it lies in. */
public final class StratumLocator {
    private final Supplier<List<Stratum>> source;
    private final ReadOptions options;
    private final Findings findings;

    private @Nullable Map<String, List<Stratum>> bySurvey;
    private boolean hasLocated;

    public StratumLocator(Supplier<List<Stratum>> source, ReadOptions options, Findings findings) {
        this.source = source;
        this.options = options;
        this.findings = findings;
    }

    /** The stratum that was given, or else found. Null, once that has been reported, if there is none. */
    public @Nullable String stratum(@Nullable String given, String survey, @Nullable Position position, long row) {
        if (given != null) {
            return given;
        }
        List<Stratum> strata = withPolygons(survey);
        if (strata.isEmpty()) {
            findings.ask(
                    "stratum",
                    problem(
                            row,
                            "there is none. Add the column, or pass --stratum, or give polygons of the strata of "
                                    + survey + " first"));
            return null;
        }
        List<String> around = strata.stream()
                .filter(stratum -> stratum.contains(position))
                .map(Stratum::stratum)
                .toList();
        if (around.size() == 1) {
            hasLocated = true;
            return around.get(0);
        }
        if (position != null && around.isEmpty() && options.skipOutside()) {
            findings.warn(FileWarning.OUTSIDE_STRATA, problem(row, "lies in no stratum, and was left out"));
        } else {
            findings.problem(problem(
                    row,
                    position == null
                            ? "there is none, and no position to find it by"
                            : Words.plain(position.latitude()) + ", " + Words.plain(position.longitude())
                                    + (around.isEmpty()
                                            ? " lies in no stratum. Give one, or pass --skip-outside"
                                            : " lies in both " + String.join(" and ", around))));
        }
        return null;
    }

    /** Whether a polygon has given any record its stratum. */
    public boolean hasLocated() {
        return hasLocated;
    }

    /** The strata of a survey whose polygons are known. */
    public List<Stratum> withPolygons(String survey) {
        if (bySurvey == null) {
            bySurvey = source.get().stream()
                    .filter(stratum -> stratum.boundary() != null)
                    .collect(Collectors.groupingBy(Stratum::survey));
        }
        return bySurvey.getOrDefault(survey, List.of());
    }

    private static Problem problem(long row, String message) {
        return new Problem(row, Column.STRATUM.label(), null, message);
    }
}
