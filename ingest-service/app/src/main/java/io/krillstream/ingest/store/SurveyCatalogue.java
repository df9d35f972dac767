package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.upload.Change;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.database.Transactions;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what is stored. */
@Singleton
public record SurveyCatalogue(Transactions database) {
    /** A survey, and how many current records of each kind it has. */
    public record Entry(String survey, long revision, long hauls, long intervals, long strata) {}

    /** A survey, and when a file last changed it, if one has. */
    public record Arrival(
            String survey, long revision, @Nullable String lastUpload) {}

    public List<Entry> surveys() {
        List<Object[]> rows = database.run(session -> session.list(Object[].class, """
                select name, revision, count(*) filter (where kind = 'haul') as hauls,
                    count(*) filter (where kind = 'interval') as intervals, count(*) filter (where kind = 'stratum') as strata
                from {h-schema}survey left join {h-schema}survey_record held on held.survey = name and until_revision is null
                where name <> '*' group by name, revision order by name
                """));
        return rows.stream()
                .map(row -> new Entry((String) row[0], (Long) row[1], (Long) row[2], (Long) row[3], (Long) row[4]))
                .toList();
    }

    public Map<String, Long> revisions() {
        return database
                .run(session -> session.list(Object[].class, "select name, revision from {h-schema}survey"))
                .stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }

    public List<Arrival> arrivals() {
        List<Object[]> rows = database.run(session -> session.list(Object[].class, """
                        select name, revision, (
                            select to_json(made_at) #>> '{}' from {h-schema}survey_event event
                            where event.survey = name and part = 0 and event.revision = (
                                select max(revision) from {h-schema}upload_revision sent where sent.survey = name)) as last_upload
                        from {h-schema}survey where name <> '*' and revision > 0 order by name
                        """));
        return rows.stream()
                .map(row -> new Arrival((String) row[0], (Long) row[1], (String) row[2]))
                .toList();
    }

    /** The current strata of every survey. */
    public List<Stratum> strata() {
        List<String> rows = database.run(session -> session.list(String.class, """
                select payload from {h-schema}survey_record
                where kind = 'stratum' and until_revision is null order by survey, record_key
                """));
        return rows.stream().map(json -> Json.read(json, Stratum.class)).toList();
    }

    public List<Change> changes(String survey) {
        return database.run(session -> History.read(session, find(session, survey).name))
                .changes();
    }

    public Settings settings(String survey) {
        return Json.read(database.run(session -> find(session, survey)).settings, Settings.class);
    }

    /** The settings as they stood after one revision. */
    public Settings settings(String survey, long revision) {
        return database.run(session -> {
            NotStoredException.unlessWithin(survey, revision, find(session, survey).revision);
            return settingsAt(session, survey, revision);
        });
    }

    static Settings settingsAt(Session session, String survey, long revision) {
        return session
                .list(String.class, """
                        select payload from {h-schema}survey_event where survey = ?1 and revision <= ?2 and type = ?3
                        order by revision desc limit 1
                        """, survey, revision, SurveyEvent.typeOf(SurveyChange.SettingsChanged.class))
                .stream()
                .map(event -> CloudEvent.parse(event)
                        .dataAs(SurveyChange.SettingsChanged.class)
                        .settings())
                .findFirst()
                .orElse(Settings.DEFAULTS);
    }

    private static StoredSurvey find(Session session, String survey) {
        return Optional.ofNullable(session.call(hibernate -> hibernate.get(StoredSurvey.class, survey)))
                .orElseThrow(() -> new NotStoredException("there is no survey " + survey));
    }
}
