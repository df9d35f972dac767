package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Names;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result's main figures, which stay on the history topic after a newer result has replaced it. */
public record HistoryEntry(
        String kind,
        String survey,
        @Nullable String stratum,
        @Nullable String leg,
        Status status,
        long revision,
        Stage stage,
        List<Headline> headlines) {

    public HistoryEntry {
        Names.check(requireNonNull(kind, "kind"), requireNonNull(survey, "survey"), stratum, leg);
        headlines = List.copyOf(headlines);
    }

    public static HistoryEntry of(Result result) {
        return new HistoryEntry(
                result.kind(),
                result.survey(),
                result.stratum(),
                result.leg(),
                result.status(),
                result.revision(),
                result.stage(),
                result.headlines());
    }
}
