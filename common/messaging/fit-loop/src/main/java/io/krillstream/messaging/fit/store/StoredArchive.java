package io.krillstream.messaging.fit.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** This service's copy of every survey, and its results, within one snapshot. It notes which tables were read. */
public final class StoredArchive implements Archive {
    private static final String ANCILLARY_ROWS =
            EnumSet.complementOf(EnumSet.of(RecordKind.HAUL, RecordKind.INTERVAL, RecordKind.STRATUM)).stream()
                    .map(RecordKind::label)
                    .collect(Collectors.joining("', '", "survey_record where kind in ('", "')"));

    private final Handle handle;
    private final SurveyMemory memory;
    private final Set<String> rowsRead = new HashSet<>();
    private @Nullable JdbiException failedRead;

    public StoredArchive(Handle handle, SurveyMemory memory) {
        this.handle = handle;
        this.memory = memory;
    }

    /**
     * Throws the first failure of the database, which the model that met it may have swallowed or reported as its own
     * bug. Call this before using anything that a model has made of this archive.
     */
    public void requireEveryReadSucceeded() {
        if (failedRead != null) {
            throw failedRead;
        }
    }

    /** The version of all that has been read. */
    public RowVersions versionsRead() {
        return RowVersions.of(handle, rowsRead);
    }

    @Override
    public List<Result> results(Predicate<Unit> wanted) {
        return read(
                "unit",
                () ->
                        handle
                                .select("select unit from unit where result is not null")
                                .map(JsonColumn.UNIT)
                                .list()
                                .stream()
                                .filter(wanted)
                                .map(unit -> handle.select(
                                                "select result from unit where survey = ? and unit_key = ?",
                                                unit.survey(),
                                                unit.key())
                                        .map(JsonColumn.RESULT)
                                        .one())
                                .filter(result -> result.status() != Status.WITHDRAWN)
                                .sorted(Result.ORDER)
                                .toList());
    }

    /** The results that a follower has heard from the estimators. */
    public PublishedResults followed() {
        return (kind, wanted) -> PublishedResults.of(
                        read("followed_result", () -> new FollowedLedger(handle).results(kind, wanted)))
                .results(kind, wanted);
    }

    @Override
    public List<Haul> hauls(String survey) {
        return Survey.of(survey, read("survey_record", () -> new RecordRows(handle, survey).load(memory)))
                .hauls();
    }

    @Override
    public Ancillary ancillary() {
        return Ancillary.of(read(
                ANCILLARY_ROWS,
                () -> handle.select("select kind, payload from " + ANCILLARY_ROWS)
                        .map((row, context) ->
                                RecordKind.labelled(row.getString("kind")).read(row.getString("payload")))
                        .list()));
    }

    private <T> T read(String rows, Supplier<T> query) {
        rowsRead.add(rows);
        try {
            return query.get();
        } catch (JdbiException e) {
            failedRead = requireNonNullElse(failedRead, e);
            throw e;
        }
    }
}
