package io.krillstream.messaging.fit.store;

import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Release;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatement;

/** What another version has left for this one to renew. It follows from the stored results, so a restart loses nothing. */
public record RenewalLedger(Handle handle) {
    private static final String OUTDATED_SURVEYS = """
            select name from survey where name <> :all
                and (revision > 0 and (version, version_revision) is distinct from (:version, revision)
                    or name in (select survey from unit where result is not null and version is distinct from :version))
            """;
    private static final String NOT_BEGUN = """
            (synthesised > 0 and (synthesis_version, synthesised_seen) is distinct from (:version, synthesised)
                or renewing and synthesis_version is distinct from :version
                or not renewing and exists (%s))
            """.formatted(OUTDATED_SURVEYS);

    /** Whether a renewal is under way, or has yet to begin. */
    public boolean isDue() {
        return bound(handle.createQuery("select renewing or " + NOT_BEGUN + " from survey where name = :all"))
                .mapTo(boolean.class)
                .one();
    }

    /** Notes that this version is renewing. False if that is known already, or there is nothing to renew. */
    public boolean begin() {
        return bound(handle.createUpdate("""
                update survey set renewing = true, synthesis_version = :version, synthesised_seen = synthesised
                where name = :all and
                """ + NOT_BEGUN)).execute() > 0;
    }

    /** The survey to renew next, which is the one with the latest data. */
    public Optional<String> nextSurvey() {
        return bound(handle.createQuery(OUTDATED_SURVEYS + "order by arrived desc nulls last, name limit 1"))
                .mapTo(String.class)
                .findOne();
    }

    /** Has the results across surveys made again, from renewed inputs. */
    public void end() {
        if (handle.execute("update survey set renewing = false where name = ? and renewing", Names.ALL_SURVEYS) > 0) {
            new SynthesisLedger(handle).forgetPublished();
        }
    }

    /** Has a follower begin a renewal, since results that it reads are being replaced with no new revision. */
    void request() {
        handle.execute("""
                update survey set renewing = true, synthesis_version = case when renewing then synthesis_version end
                where name = ?
                """, Names.ALL_SURVEYS);
    }

    private static <S extends SqlStatement<S>> S bound(S statement) {
        return statement.bind("all", Names.ALL_SURVEYS).bind("version", Release.VERSION);
    }
}
