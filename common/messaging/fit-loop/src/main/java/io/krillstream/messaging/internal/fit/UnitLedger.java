package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Progress;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For each unit of a survey: the revision at which its input last changed, and the revision of its result. */
record UnitLedger(Transaction transaction, String kind, String survey) {
    /** The digest of a unit whose data have gone. */
    private static final String WITHDRAWN = "";

    record Line(Unit unit, String inputDigest, long revision, long resultRevision) {
        boolean isPending() {
            return resultRevision < revision;
        }
    }

    List<Line> lines() throws SQLException {
        return transaction.query(
                "select unit, input_digest, revision, result_revision from unit where survey = ? order by unit_key",
                row -> new Line(
                        Json.read(row.getString(1), Unit.class), row.getString(2), row.getLong(3), row.getLong(4)),
                survey);
    }

    /** Notes and returns the units whose input differs at this revision, those that have lost their data included. */
    List<Unit> noteChanges(Estimation<?, ?> estimation, long revision) throws SQLException {
        Map<Unit, String> before = lines().stream().collect(Collectors.toMap(Line::unit, Line::inputDigest));
        Map<Unit, String> now = new TreeMap<>();
        before.keySet().forEach(unit -> now.put(unit, WITHDRAWN));
        estimation.units().forEach(unit -> now.put(unit, estimation.inputDigest(unit)));
        now.entrySet().removeAll(before.entrySet());
        transaction.updateEach(
                """
                insert into unit (survey, unit_key, unit, input_digest, revision) values (?, ?, ?, ?, ?)
                on conflict (survey, unit_key) do update set input_digest = excluded.input_digest, revision = excluded.revision
                """,
                now.entrySet().stream()
                        .map(unit -> List.of(
                                survey, unit.getKey().key(), Json.write(unit.getKey()), unit.getValue(), revision))
                        .toList());
        return List.copyOf(now.keySet());
    }

    /** Stores a result unless one as new is there already: a slow worker must not overwrite a newer result. */
    boolean store(Result result) throws SQLException {
        return transaction.update(
                        """
                        update unit set result = ?, result_revision = ?, result_stage = ?
                        where survey = ? and unit_key = ? and (result_revision, result_stage) < (?, ?)
                        """,
                        Json.write(result),
                        result.revision(),
                        rank(result.stage()),
                        survey,
                        result.unit().key(),
                        result.revision(),
                        rank(result.stage()))
                > 0;
    }

    /** Reports progress. Once nothing is pending, it also asks for the results across surveys to be looked at. */
    void announce(long revision, @Nullable Instant arrived) throws SQLException {
        List<Line> lines = lines();
        List<Unit> pending =
                lines.stream().filter(Line::isPending).map(Line::unit).toList();
        if (!survey.equals(Names.ALL_SURVEYS)) {
            List<Progress.UnitRevision> latest = lines.stream()
                    .map(line -> new Progress.UnitRevision(kind, line.unit(), line.revision()))
                    .toList();
            transaction.publish(
                    List.of(Announcements.of(new Progress(kind, survey, revision, null, arrived, pending, latest))));
        }
        if (pending.isEmpty()) {
            transaction.publish(List.of(new FitRequest(Unit.ALL_SURVEYS, 0, null).onWorkTopic(kind)));
        }
    }

    private static int rank(Stage stage) {
        return switch (stage) {
            case POINT -> 0;
            case FINAL -> 1;
        };
    }
}
