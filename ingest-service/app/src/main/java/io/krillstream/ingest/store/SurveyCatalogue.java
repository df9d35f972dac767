package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.SettingChange;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.database.Transactions;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what is stored. */
@Singleton
public record SurveyCatalogue(Transactions database) {
    /** A survey, and how many current records of each kind it has. */
    public record Entry(String survey, long revision, long hauls, long intervals, long strata, boolean withdrawn) {}

    /** A survey, and when a file last changed it, if one has. */
    public record Arrival(
            String survey, long revision, @Nullable String lastUpload) {}

    public List<Entry> surveys() {
        List<Object[]> rows = database.run(session -> session.list(Object[].class, """
                select name, revision, count(*) filter (where kind = 'haul') as hauls,
                    count(*) filter (where kind = 'interval') as intervals, count(*) filter (where kind = 'stratum') as strata,
                    exists (select from {h-schema}correction
                        where correction.survey = name and left_out is null and not undone and not lapsed) as withdrawn
                from {h-schema}survey left join {h-schema}survey_record held on held.survey = name and until_revision is null
                where name <> '*' group by name, revision order by name
                """));
        return rows.stream()
                .map(row -> new Entry(
                        (String) row[0], (Long) row[1], (Long) row[2], (Long) row[3], (Long) row[4], (Boolean) row[5]))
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

    /** The strata of every survey. Those of a withdrawn survey still place the records that arrive for it. */
    public List<Stratum> strata() {
        return database.run(session -> strataWhere(session, "true"));
    }

    /** How the wanted surveys, and their strata and legs, are spelt. A survey that has no records left does not count. */
    public Spellings spellings(Predicate<String> wanted) {
        Spellings spellings = new Spellings();
        List<Object[]> rows = database.run(session -> session.list(Object[].class, """
                select survey, split_part(name, chr(9), 1) as leg, split_part(name, chr(9), 2) as stratum
                from {h-schema}survey_size where measure = 'STRATA' and amount > 0
                union
                select survey, '', replace(replace(substr(record_key, 9), '%2F', '/'), '%25', '%')
                from {h-schema}survey_record where kind = 'stratum' and until_revision is null
                order by 1, 2, 3
                """));
        for (Object[] row : rows) {
            if (row[0] instanceof String survey && wanted.test(survey)) {
                spellings.keep(Column.SURVEY.label(), "", survey);
                spellings.keep(Column.LEG.label(), survey, (String) row[1]);
                spellings.keep(Column.STRATUM.label(), survey, (String) row[2]);
            }
        }
        return spellings;
    }

    static List<Stratum> strata(Session session, String survey) {
        return strataWhere(session, "survey = ?1", survey);
    }

    private static List<Stratum> strataWhere(Session session, String condition, Object... values) {
        return session.list(String.class, """
                select payload from (
                    select survey, record_key, payload from {h-schema}survey_record where kind = 'stratum' and until_revision is null
                    union all
                    select survey, record_key, payload from {h-schema}correction join {h-schema}survey_record using (survey)
                    where left_out is null and not undone and not lapsed and starts_with(record_key, 'stratum/') and until_revision = revision) strata
                where %s order by survey, record_key
                """.formatted(condition), values).stream()
                .map(json -> Json.read(json, Stratum.class))
                .toList();
    }

    public List<Change> changes(String survey) {
        return database.run(
                session -> History.read(session, find(session, survey).name).changes(settingChanges(session, survey)));
    }

    /** What an {@code ETag} holds. */
    public static String versionOf(Settings settings) {
        return Json.digest(settings).substring(0, 16);
    }

    private static Map<Long, List<SettingChange>> settingChanges(Session session, String survey) {
        String sql = "select payload from {h-schema}survey_event where survey = ?1 and type = ?2 order by revision";
        Map<Long, List<SettingChange>> changes = new HashMap<>();
        Settings before = Settings.DEFAULTS;
        for (String payload :
                session.list(String.class, sql, survey, SurveyEvent.typeOf(SurveyChange.SettingsChanged.class))) {
            CloudEvent event = CloudEvent.parse(payload);
            Settings after = event.dataAs(SurveyChange.SettingsChanged.class).settings();
            changes.put(event.revision(), SettingChange.between(before, after));
            before = after;
        }
        return changes;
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
