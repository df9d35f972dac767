package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.FollowedState;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;

/** The latest results and progress reports that a follower has heard from the estimators. */
public record FollowedLedger(Handle handle) {
    private static final JsonColumn<Progress> PROGRESS = new JsonColumn<>("progress", Progress.class);

    /** A result of the same revision replaces the stored one, since its estimator may have renewed it. */
    public void keep(Result result) {
        String json = Json.write(result);
        boolean renewed = handle.select(
                        "select revision = ? and result <> ? from followed_result where result_key = ?",
                        result.revision(),
                        json,
                        result.key())
                .mapTo(boolean.class)
                .findOne()
                .orElse(false);
        if (renewed) {
            new RenewalLedger(handle).request();
        }
        handle.execute("""
                insert into followed_result (result_key, kind, unit, revision, result) values (?, ?, ?, ?, ?)
                on conflict (result_key) do update set revision = excluded.revision, result = excluded.result
                where followed_result.revision <= excluded.revision
                """, result.key(), result.kind(), Json.write(result.unit()), result.revision(), json);
    }

    /** A key's reports are all on one partition, so no other replica writes this row meanwhile. */
    public void keep(Progress report) {
        Optional<Progress> known = handle.select(
                        "select progress from followed_progress where progress_key = ?", report.key())
                .map(PROGRESS)
                .findOne();
        if (known.isEmpty() || report.isAheadOf(known.get())) {
            if (FollowedState.showsRenewal(report, known.orElse(report))) {
                new RenewalLedger(handle).request();
            }
            handle.execute("""
                    insert into followed_progress values (?, ?)
                    on conflict (progress_key) do update set progress = excluded.progress
                    """, report.key(), Json.write(report));
        }
    }

    public FollowedState state() {
        return new FollowedState(
                handle.createQuery("select progress from followed_progress")
                        .map(PROGRESS)
                        .list(),
                handle.createQuery("select result_key, revision from followed_result")
                        .map((row, context) -> Map.entry(row.getString("result_key"), row.getLong("revision")))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The version that made each result, by its key. */
    public Map<String, String> versions() {
        return handle.createQuery("select result_key, version from followed_result where version is not null")
                .map((row, context) -> Map.entry(row.getString("result_key"), row.getString("version")))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** Only the wanted results are fetched, since each may hold a megabyte. */
    List<Result> results(String kind, Predicate<Unit> wanted) {
        List<String> units = handle.select("select unit from followed_result where kind = ?", kind)
                .mapTo(String.class)
                .filter(unit -> wanted.test(Json.read(unit, Unit.class)))
                .list();
        return handle.createQuery("select result from followed_result where kind = :kind and unit = any (:units)")
                .bind("kind", kind)
                .bindArray("units", String.class, units)
                .map(JsonColumn.RESULT)
                .list();
    }
}
