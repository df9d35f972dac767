package io.krillstream.dashboard.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Unit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The newest result of every unit. */
@ApplicationScoped
public class CurrentResults {
    private static final String WHOLE = "result";
    private static final String BRIEF = "brief";
    private static final String STAMP = "stamp";

    /** What tells which of two results is the newer. */
    record Stamp(long revision, Stage stage) {
        static Stamp of(Result result) {
            return new Stamp(result.revision(), result.stage());
        }

        boolean isAheadOf(Stamp other) {
            return revision != other.revision ? revision > other.revision : stage.compareTo(other.stage) > 0;
        }
    }

    private final Shelf shelf;

    CurrentResults(Shelf shelf) {
        this.shelf = shelf;
    }

    /** Returns whether the result is news, rather than a repeat or an older one. A rebuild replaces within a revision. */
    public synchronized boolean offer(Result result) {
        if (isSuperseded(result)) {
            return false;
        }
        String json = Json.write(result);
        if (hasReached(result.kind(), result.unit(), Stamp.of(result))
                && json.equals(shelf.get(key(WHOLE, result.kind(), result.unit())))) {
            return false;
        }
        shelf.put(key(WHOLE, result.kind(), result.unit()), json);
        shelf.put(key(BRIEF, result.kind(), result.unit()), Json.write(brief(result)));
        shelf.put(key(STAMP, result.kind(), result.unit()), Json.write(Stamp.of(result)));
        return true;
    }

    public boolean isSuperseded(Result result) {
        return stamp(result.kind(), result.unit())
                .filter(known -> known.isAheadOf(Stamp.of(result)))
                .isPresent();
    }

    /** The surveys that have results, in order. */
    public Stream<String> surveys() {
        return shelf.namesUnder(Shelf.key(STAMP));
    }

    /** One survey's results as JSON, by unit and then by kind. A null kind is any. */
    public synchronized List<String> json(String survey, @Nullable String kind) {
        if (kind == null) {
            return shelf.under(Shelf.key(WHOLE, survey));
        }
        return briefJson(survey).stream()
                .map(json -> Json.read(json, Result.class))
                .filter(brief -> brief.kind().equals(kind))
                .map(brief -> requireNonNull(shelf.get(key(WHOLE, kind, brief.unit()))))
                .toList();
    }

    /** The same, with no estimates or settings. */
    public List<String> briefJson(String survey) {
        return shelf.under(Shelf.key(BRIEF, survey));
    }

    boolean hasReached(String kind, Unit unit, Stamp wanted) {
        return stamp(kind, unit).filter(known -> !wanted.isAheadOf(known)).isPresent();
    }

    public static Result brief(Result full) {
        return new Result(
                full.kind(),
                full.survey(),
                full.stratum(),
                full.leg(),
                full.status(),
                full.reason(),
                full.revision(),
                full.stage(),
                full.headlines(),
                null,
                full.warnings(),
                Json.MAPPER.nullNode(),
                full.provenance());
    }

    private Optional<Stamp> stamp(String kind, Unit unit) {
        return Optional.ofNullable(shelf.get(key(STAMP, kind, unit))).map(json -> Json.read(json, Stamp.class));
    }

    private static String key(String part, String kind, Unit unit) {
        return Shelf.key(
                part, unit.survey(), requireNonNullElse(unit.stratum(), ""), requireNonNullElse(unit.leg(), ""), kind);
    }
}
