package io.krillstream.dashboard.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.dashboard.page.ResultWithFacts;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The newest result of every unit. */
@ApplicationScoped
public class CurrentResults {
    private static final String WHOLE = "result";
    private static final String BRIEF = "brief";
    private static final String REVISION = "revision";

    private final DiskMap disk;

    CurrentResults(DiskMap disk) {
        this.disk = disk;
    }

    /** Stores a result unless it is a repeat or of an older revision. Returns whether it was stored. */
    public synchronized boolean offer(Result result) {
        if (isSuperseded(result)) {
            return false;
        }
        String json = Json.write(result);
        if (hasReached(result.kind(), result.unit(), result.revision())
                && json.equals(disk.get(key(WHOLE, result.kind(), result.unit())))) {
            return false;
        }
        disk.put(key(WHOLE, result.kind(), result.unit()), json);
        disk.put(key(BRIEF, result.kind(), result.unit()), Json.write(brief(result)));
        disk.put(key(REVISION, result.kind(), result.unit()), Long.toString(result.revision()));
        return true;
    }

    public boolean isSuperseded(Result result) {
        return hasReached(result.kind(), result.unit(), result.revision() + 1);
    }

    /** The surveys that have results, in order. */
    public Stream<String> surveys() {
        return disk.namesUnder(DiskMap.key(REVISION));
    }

    /** One survey's results as JSON, by unit and then by kind. A null kind is any. */
    public synchronized List<String> json(String survey, @Nullable String kind) {
        if (kind == null) {
            return disk.under(DiskMap.key(WHOLE, survey));
        }
        return briefJson(survey).stream()
                .map(json -> Json.read(json, Result.class))
                .filter(brief -> brief.kind().equals(kind))
                .map(brief -> requireNonNull(disk.get(key(WHOLE, kind, brief.unit()))))
                .toList();
    }

    /** One survey's results as JSON, each in its {@link #brief} form. */
    public List<String> briefJson(String survey) {
        return disk.under(DiskMap.key(BRIEF, survey));
    }

    boolean hasReached(String kind, Unit unit, long revision) {
        String known = disk.get(key(REVISION, kind, unit));
        return known != null && Long.parseLong(known) >= revision;
    }

    /** A result's headlines, warnings and facts, without its estimate and settings. */
    public static ResultWithFacts brief(Result full) {
        Result brief = new Result(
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
        return new ResultWithFacts(brief, ResultWithFacts.of(full).facts());
    }

    private static String key(String part, String kind, Unit unit) {
        return DiskMap.key(
                part, unit.survey(), requireNonNullElse(unit.stratum(), ""), requireNonNullElse(unit.leg(), ""), kind);
    }
}
