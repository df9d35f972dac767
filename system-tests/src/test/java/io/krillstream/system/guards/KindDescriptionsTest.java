package io.krillstream.system.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.krillstream.cli.local.Estimators;
import io.krillstream.exchange.schema.Schemas;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** What follows from a kind's description agrees with its model, and with what ingest checks. */
class KindDescriptionsTest {
    @Test
    void defaultsFitTheirSchemaAndAMisspeltSettingDoesNot() {
        for (KindDescription<?> kind : Estimators.descriptions()) {
            ObjectNode defaults = Json.MAPPER.valueToTree(kind.defaults());
            assertThat(faults(Schemas.ofSettings(kind.defaults()), defaults))
                    .as(kind.kind())
                    .isEmpty();
            assertThat(faults(Schemas.ofSettings(kind.defaults()), defaults.put("replicats", 5)))
                    .as(kind.kind())
                    .hasSize(1);
        }
    }

    @Test
    void schemasGiveTheFormItsMenus() {
        Map<String, List<String>> choices = new TreeMap<>();
        Estimators.descriptions()
                .forEach(kind -> gatherChoices(kind.kind(), Schemas.ofSettings(kind.defaults()), choices));
        assertThat(choices.get("recruitment.spread")).startsWith("constant", "cv", "linear", "free");
        assertThat(choices.get("recruitment.sparseClasses")).contains("count", "ignore");
        assertThat(choices.get("biomass.bootstrap")).startsWith("ordinary", "bayesian");
        assertThat(choices.get("biomass.pooling")).startsWith("measured", "catch");
        assertThat(choices.get("biomass.massLaw")).startsWith("gls", "haulEffect", "given");
        assertThat(choices.get("trajectory.averaging")).startsWith("auto", "published", "calendar");
        assertThat(choices.get("trajectory.surface")).startsWith("auto", "default");
        assertThat(choices.get("trajectory.experiments.variant")).startsWith("splines", "monthSlopes", "hyperbolic");

        // The scenarios are a list of texts, and no enum, so they could differ from what the settings take.
        assertThat(choices.get("trajectory.scenario")).hasSize(12).doesNotHaveDuplicates();
        for (String scenario : choices.get("trajectory.scenario")) {
            String json = Json.write(Settings.DEFAULTS.with("trajectory", "scenario", scenario));
            assertThatCode(() -> Settings.parse(json)).as(json).doesNotThrowAnyException();
        }
    }

    @Test
    void estimatesFitTheirSchemaAndNoneDoesWithoutItsFields() {
        for (Result result : estimated(Golden.results(Golden.FOLDER))) {
            JsonNode schema = Schemas.ofEstimate(describe(result).estimateType());
            assertThat(faults(schema, result.estimate())).as(result.key()).isEmpty();
            assertThat(faults(schema, Json.MAPPER.createObjectNode()))
                    .as(result.key())
                    .isNotEmpty();
        }
    }

    /** A field added to an estimate must be one that may be absent. */
    @Test
    void estimatesOfVersionOneStillFitTheirSchemaAndTheirRecord() throws IOException {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/v1/results.json.gz")))) {
            for (Result result : estimated(List.of(Json.read(new String(in.readAllBytes(), UTF_8), Result[].class)))) {
                KindDescription<?> kind = describe(result);
                assertThat(faults(Schemas.ofEstimate(kind.estimateType()), result.estimate()))
                        .as(result.key())
                        .isEmpty();
                assertThat(result.estimateAs(kind.estimateType())).isInstanceOf(Record.class);
            }
        }
    }

    @Test
    void everySettingHasALabelAndHelpAndOnlyAFewComeFirst() {
        for (KindDescription<?> kind : SettingsSections.installed().kinds()) {
            JsonNode schema = Schemas.ofSettings(kind.defaults());
            assertThat(unexplained(kind.kind(), schema)).isEmpty();
            assertThat(schema.findValues("x-first")).as(kind.kind()).hasSizeLessThanOrEqualTo(5);
        }
    }

    /** A name that ends in a unit must have it in the form too. */
    private static Stream<String> unexplained(String path, JsonNode schema) {
        return schema.path("properties").properties().stream().flatMap(setting -> {
            JsonNode own = setting.getValue();
            boolean explained = own.has("title")
                    && own.has("description")
                    && (own.has("x-unit") || !setting.getKey().matches(".*(Mm|Deg|Db|Khz|Ms)"));
            String name = path + "." + setting.getKey();
            return Stream.concat(explained ? Stream.empty() : Stream.of(name), unexplained(name, own));
        });
    }

    /** A misspelt path would just give empty cells. */
    @Test
    void everyColumnLeadsToAValueOfItsEstimate() {
        for (KindDescription<?> kind : Estimators.descriptions()) {
            JsonNode schema = Schemas.ofEstimate(kind.estimateType());
            Stream.concat(kind.tables().stream(), kind.details().stream())
                    .flatMap(table -> table.columns().stream())
                    .filter(column -> column.path().startsWith("estimate."))
                    .forEach(column -> {
                        JsonNode found = schema;
                        for (String step : column.path()
                                .replaceAll("^estimate[.]|[.]\\d+", "")
                                .split("[.]")) {
                            found = resolved(
                                    schema,
                                    resolved(schema, found).path("properties").path(step));
                        }
                        assertThat(found.isMissingNode())
                                .as("%s of %s", column, kind.kind())
                                .isFalse();
                        if (column.form() != TableLayout.Form.COUNT) {
                            assertThat(found.has("properties"))
                                    .as("%s is an object", column)
                                    .isEqualTo(column.form() == TableLayout.Form.DOUBTS);
                        }
                    });
        }
    }

    /** Past references, lists and the choice of null. */
    private static JsonNode resolved(JsonNode schema, JsonNode part) {
        if (part.has("$ref")) {
            return resolved(schema, schema.at(part.get("$ref").asText().substring(1)));
        }
        if (part.has("anyOf")) {
            return resolved(schema, part.get("anyOf").get(1));
        }
        return part.has("items") ? resolved(schema, part.get("items")) : part;
    }

    private static void gatherChoices(String path, JsonNode schema, Map<String, List<String>> choices) {
        if (schema.has("enum")) {
            choices.put(
                    path, schema.get("enum").valueStream().map(JsonNode::asText).toList());
        }
        schema.path("properties")
                .properties()
                .forEach(field -> gatherChoices(path + "." + field.getKey(), field.getValue(), choices));
    }

    private static List<Result> estimated(List<Result> results) {
        List<Result> estimated =
                results.stream().filter(result -> result.estimate() != null).toList();
        assertThat(estimated).isNotEmpty();
        return estimated;
    }

    private static KindDescription<?> describe(Result result) {
        return Estimators.descriptions().stream()
                .filter(kind -> kind.kind().equals(result.kind()))
                .findAny()
                .orElseThrow();
    }

    private static Set<ValidationMessage> faults(JsonNode schema, JsonNode value) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(schema)
                .validate(value);
    }
}
