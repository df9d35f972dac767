package io.krillstream.system.guards;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.krillstream.cli.local.Estimators;
import io.krillstream.exchange.event.Topics;
import io.krillstream.survey.internal.Release;
import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every estimator is in every file that builds or deploys it. A failure lists each file, and what it lacks. */
class DeploymentFilesTest {
    private static final String COMPOSE = "docker-compose.yml";
    private static final String KUSTOMIZATION = "deploy/kubernetes/kustomization.yaml";

    private final List<String> lacking = new ArrayList<>();

    @Test
    void everyEstimatorIsBuiltAndDeployed() throws IOException {
        assertThat(estimators()).contains("growth", "recruitment", "biomass");
        for (String estimator : estimators()) {
            checkEstimator(estimator);
        }
        assertThat(String.join("\n", lacking)).as("what the files lack").isEmpty();
    }

    @Test
    void ingestAndTheDashboardAreDeployed() throws IOException {
        checkService("ingest");
        checkService("dashboard");
        assertThat(String.join("\n", lacking)).as("what the files lack").isEmpty();
    }

    @Test
    void estimatorThatIsInNoFileIsMissedInEach() throws IOException {
        checkEstimator("absent");
        assertThat(lacking.stream().map(line -> line.split(" ")[0]).distinct())
                .containsExactlyInAnyOrder(
                        "pom.xml",
                        "cli/command/pom.xml",
                        "absent-service/model/src/main/resources/META-INF/services/io.krillstream.survey.estimator.Estimator",
                        "absent-service/app/src/main/resources/application.properties",
                        "distribution/pom.xml",
                        COMPOSE,
                        KUSTOMIZATION,
                        "deploy/kubernetes/absent/kustomization.yaml",
                        "deploy/kubernetes/absent/scaling.yaml",
                        "deploy/prometheus/prometheus.yml");
    }

    /** Those that the command offers, and those that have a folder but are not offered yet. */
    private static List<String> estimators() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.HOME)) {
            Stream<String> withModel = folders.filter(folder -> Files.exists(folder.resolve("model/pom.xml")))
                    .map(folder -> folder.getFileName().toString().replaceFirst("-service$", ""));
            return Stream.concat(Estimators.kinds().stream(), withModel)
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private void checkEstimator(String kind) throws IOException {
        requireText("pom.xml", "<module>" + kind + "-service/model</module>");
        requireText("cli/command/pom.xml", "<artifactId>" + kind + "-model</artifactId>");
        requireText(
                kind + "-service/model/src/main/resources/META-INF/services/io.krillstream.survey.estimator."
                        + (Estimators.kindsOf(Estimators.followers()).contains(kind) ? "Follower" : "Estimator"),
                "io.krillstream.");
        checkService(kind);
        String scaling = "deploy/kubernetes/" + kind + "/scaling.yaml";
        requireValue(scaling, "/spec/scaleTargetRef/name", kind + "-service");
        requireValue(scaling, "/spec/triggers/0/metadata/consumerGroup", "krill." + kind + ".work");
        requireValue(scaling, "/spec/triggers/0/metadata/topic", Topics.work(kind));
        requireValue("deploy/kubernetes/" + kind + "/kustomization.yaml", "/resources", "scaling.yaml");
    }

    private void checkService(String service) throws IOException {
        String built = service + "-service/app/target/quarkus-app";
        requireText("pom.xml", "<module>" + service + "-service/app</module>");
        requireText(service + "-service/app/src/main/resources/application.properties", "krill.service=" + service);
        requireText("distribution/pom.xml", "<artifactId>" + service + "-app</artifactId>");

        requireValue(COMPOSE, "/services/" + service + "/image", "krillstream/" + service + ":" + Release.NUMBER);
        requireValue(COMPOSE, "/services/" + service + "/build/context", built);

        String own = "deploy/kubernetes/" + service + "/kustomization.yaml";
        requireValue(KUSTOMIZATION, "/resources", service);
        requireValue(own, "/namePrefix", service + "-");
        requireValue(own, "/labels/0/pairs/app", service);
        requireValue(own, "/images/0/newName", "krillstream/" + service);
        requireValue(own, "/images/0/newTag", Release.NUMBER);

        requireValue(
                "deploy/prometheus/prometheus.yml", "/scrape_configs/0/static_configs/0/targets", service + ":8080");
    }

    private void requireText(String file, String text) {
        Path path = Checkout.HOME.resolve(file);
        String content = Files.exists(path) ? TextFiles.read(path) : "";
        if (!content.replaceAll("(?s)<!--.*?-->|(?m)^#[^\\n]*", "").contains(text)) {
            lacking.add(file + " lacks " + text);
        }
    }

    /** The value stands at that place, or in the list there. */
    private void requireValue(String file, String place, String value) throws IOException {
        if (!values(yaml(file).at(place)).contains(value)) {
            lacking.add(file + " lacks " + value + " at " + place);
        }
    }

    private static List<String> values(JsonNode node) {
        return node.isArray() ? node.valueStream().map(JsonNode::asText).toList() : List.of(node.asText());
    }

    private static JsonNode yaml(String file) throws IOException {
        Path path = Checkout.HOME.resolve(file);
        return Files.exists(path) ? new YAMLMapper().readTree(path.toFile()) : MissingNode.getInstance();
    }
}
