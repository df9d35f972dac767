package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.schema.Schemas;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/**
 * A kind's description as its service publishes it, for programs that do not have the model's code.
 *
 * @param estimator the estimator whose topic its results are on
 * @param defaults the default of every setting in its section
 * @param tables how its tidy tables are made from its results
 */
public record KindAnnouncement(
        String kind,
        String estimator,
        Scope scope,
        JsonNode defaults,
        JsonNode settingsSchema,
        JsonNode estimateSchema,
        List<TableLayout> tables) {

    public KindAnnouncement {
        Names.check(requireNonNull(kind, "kind"), requireNonNull(estimator, "estimator"));
        requireNonNull(scope, "scope");
        tables = List.copyOf(requireNonNullElse(tables, List.of()));
        Require.that(defaults != null && defaults.isObject(), "the defaults of " + kind + " must be an object");
    }

    /** Generates the schemas. */
    public static KindAnnouncement of(String estimator, KindDescription<?> description) {
        return new KindAnnouncement(
                description.kind(),
                estimator,
                description.scope(),
                Json.MAPPER.valueToTree(description.defaults()),
                Schemas.ofSettings(description.defaults()),
                Schemas.ofEstimate(description.estimateType()),
                description.tables());
    }
}
