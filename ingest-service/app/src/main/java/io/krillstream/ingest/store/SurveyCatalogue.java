package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** Reads what is stored. */
@ApplicationScoped
public class SurveyCatalogue {
    /** A survey, and how many current records of each kind it has. */
    public record Entry(String survey, long revision, long hauls, long intervals, long strata) {}

    /** A survey, and when a file last changed it, if one has. */
    public record Arrival(
            String survey, long revision, @Nullable String lastUpload) {}

    private final Mutiny.SessionFactory database;

    SurveyCatalogue(Mutiny.SessionFactory database) {
        this.database = database;
    }

    public Uni<List<Entry>> surveys() {
        return database.withStatelessSession(session -> session.createSelectionQuery("""
                        select s.name, s.revision, count(r.id) filter (where r.kind = 'haul'),
                            count(r.id) filter (where r.kind = 'interval'), count(r.id) filter (where r.kind = 'stratum')
                        from StoredSurvey s left join StoredRecord r on r.survey = s.name and r.untilRevision is null
                        where s.name <> '*' group by s.name, s.revision order by s.name
                        """, Object[].class)
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row ->
                                new Entry((String) row[0], (Long) row[1], (Long) row[2], (Long) row[3], (Long) row[4]))
                        .toList()));
    }

    public Uni<Map<String, Long>> revisions() {
        return database.withStatelessSession(
                        session -> session.createSelectionQuery("from StoredSurvey", StoredSurvey.class)
                                .getResultList())
                .map(surveys ->
                        surveys.stream().collect(Collectors.toMap(survey -> survey.name, survey -> survey.revision)));
    }

    public Uni<List<Arrival>> arrivals() {
        return database.withStatelessSession(session -> session.createNativeQuery("""
                        select name, revision, (
                            select to_json(made_at) #>> '{}' from {h-schema}survey_event event
                            where event.survey = name and part = 0 and event.revision = (
                                select max(revision) from {h-schema}upload_revision sent where sent.survey = name)) as last_upload
                        from {h-schema}survey where name <> '*' and revision > 0 order by name
                        """, Object[].class)
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row -> new Arrival((String) row[0], (Long) row[1], (String) row[2]))
                        .toList()));
    }

    /** The settings as they stood after one revision. */
    public Uni<Settings> settings(String survey, long revision) {
        return database.withStatelessSession(session -> find(session, survey)
                .invoke(stored -> NotStoredException.unlessWithin(survey, revision, stored.revision))
                .chain(() -> session.createNativeQuery("""
                        select payload from {h-schema}survey_event where survey = ?1 and revision <= ?2 and type = ?3
                        order by revision desc limit 1
                        """, String.class)
                        .setParameter(1, survey)
                        .setParameter(2, revision)
                        .setParameter(3, SurveyEvent.typeOf(SurveyChange.SettingsChanged.class))
                        .getSingleResultOrNull())
                .map(event -> event == null
                        ? Settings.DEFAULTS
                        : CloudEvent.parse(event)
                                .dataAs(SurveyChange.SettingsChanged.class)
                                .settings()));
    }

    public Uni<List<Change>> changes(String survey) {
        return database.withStatelessSession(
                        session -> find(session, survey).chain(() -> History.read(session, survey)))
                .map(History::changes);
    }

    public Uni<Settings> settings(String survey) {
        return database.withStatelessSession(session -> find(session, survey))
                .map(stored -> Json.read(stored.settings, Settings.class));
    }

    private static Uni<StoredSurvey> find(Mutiny.StatelessSession session, String survey) {
        return session.get(StoredSurvey.class, survey)
                .onItem()
                .ifNull()
                .failWith(() -> new NotStoredException("there is no survey " + survey));
    }
}
