package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.krillstream.cli.local.Estimators;
import io.krillstream.system.deep.parts.Certificates;
import io.krillstream.system.deep.parts.Compose;
import io.krillstream.system.deep.parts.Manual;
import io.krillstream.system.deep.parts.Programs;
import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The deployment's files, put before the programs that are to read them. */
@Tag("deep")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class DeploymentIT {
    // A stand-in with no schema, since KEDA itself is not here. So its objects are stored, and not checked.
    private static final String SCALED_OBJECTS = """
            apiVersion: apiextensions.k8s.io/v1
            kind: CustomResourceDefinition
            metadata: { name: scaledobjects.keda.sh }
            spec:
              group: keda.sh
              scope: Namespaced
              names: { kind: ScaledObject, plural: scaledobjects }
              versions:
                - name: v1alpha1
                  served: true
                  storage: true
                  schema: { openAPIV3Schema: { type: object, x-kubernetes-preserve-unknown-fields: true } }
            """;

    @TempDir
    Path folder;

    private final int port = Programs.freePort();
    private final String token = UUID.randomUUID().toString();

    @Test
    void eachAlertFiresForTroubleAndForNothingElse() throws Exception {
        Path prometheus = Checkout.HOME.resolve("deploy/prometheus");
        Path cases = Path.of("src/test/resources/alerts-test.yml");

        Programs.run(
                Programs.promtool(),
                "check",
                "config",
                prometheus.resolve("prometheus.yml").toString());
        Programs.run(Programs.promtool(), "test", "rules", cases.toString());

        assertThat(new YAMLMapper().readTree(cases.toFile()).findValuesAsText("alertname"))
                .containsExactlyInAnyOrderElementsOf(new YAMLMapper()
                        .readTree(prometheus.resolve("alerts.yml").toFile())
                        .findValuesAsText("alert"));
    }

    @Test
    void composePassesOnWhatEntraNeeds() throws Exception {
        Map<String, String> variables =
                Manual.variables("deployment.md", "Microsoft Entra", Map.of("CLIENT-ID", "1234", "TENANT-ID", "5678"));

        for (String service : List.of("ingest", "dashboard")) {
            assertThat(Compose.signInOf(service, variables))
                    .containsEntry("QUARKUS_OIDC_CLIENT_ID", "1234")
                    .containsEntry("QUARKUS_OIDC_TOKEN_AUDIENCE", "1234")
                    .hasEntrySatisfying(
                            "QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH",
                            paths -> assertThat(paths.split(",")).contains("roles"))
                    .hasEntrySatisfying(
                            "QUARKUS_OIDC_AUTH_SERVER_URL",
                            url -> assertThat(url).endsWith("/5678/v2.0"));
        }
        assertThat(Compose.signInOf("dashboard", variables))
                .containsEntry("QUARKUS_OIDC_AUTHENTICATION_SCOPES", "profile,offline_access,api://1234/access");
    }

    @Test
    void kubernetesTakesTheManifestsUnderItsStrictestPolicy() throws Exception {
        List<Process> servers = startKubernetes(Certificates.in(folder));
        try {
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofSeconds(1))
                    .untilAsserted(() -> kubectl("get", "--raw", "/readyz"));
            kubectl(
                    "apply",
                    "-f",
                    Files.writeString(folder.resolve("keda.yaml"), SCALED_OBJECTS)
                            .toString());
            kubectl("wait", "--for=condition=established", "crd/scaledobjects.keda.sh");

            assertThat(apply("-k", Checkout.HOME.resolve("deploy/kubernetes")).lines())
                    .allMatch(line -> line.endsWith(" created"))
                    .filteredOn(line -> line.startsWith("deployment"))
                    .hasSize(2 + Estimators.kinds().size());

            String manifests = kubectl(
                    "kustomize", Checkout.HOME.resolve("deploy/kubernetes").toString());
            assertRefused(manifests.replace("timeoutSeconds", "timeoutSecs"), "timeoutSecs");
            assertRefused(manifests.replace("runAsNonRoot: true", "runAsNonRoot: false"), "PodSecurity");
        } finally {
            servers.forEach(Programs::kill);
        }
    }

    private void assertRefused(String manifests, String why) throws IOException {
        Path file = Files.writeString(folder.resolve("spoilt.yaml"), manifests);
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> apply("-f", file))
                .withMessageContaining(why);
    }

    private String apply(String how, Path what) throws Exception {
        return kubectl("apply", "--validate=strict", "--warnings-as-errors", how, what.toString());
    }

    private List<Process> startKubernetes(Certificates tls) throws Exception {
        Path logs = Files.createDirectories(Path.of("target/deep"));
        String store = "http://127.0.0.1:" + Programs.freePort();
        String peers = "http://127.0.0.1:" + Programs.freePort();
        ProcessBuilder etcd = new ProcessBuilder(
                Programs.path("etcd"),
                "--data-dir=" + folder.resolve("etcd"),
                "--listen-client-urls=" + store,
                "--advertise-client-urls=" + store,
                "--listen-peer-urls=" + peers,
                "--initial-advertise-peer-urls=" + peers,
                "--initial-cluster=default=" + peers);
        ProcessBuilder api = new ProcessBuilder(
                Programs.path("kube-apiserver"),
                "--etcd-servers=" + store,
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                "--endpoint-reconciler-type=none",
                "--secure-port=" + port,
                "--tls-cert-file=" + tls.certificate(),
                "--tls-private-key-file=" + tls.key(),
                "--token-auth-file="
                        + Files.writeString(folder.resolve("tokens.csv"), token + ",admin,1,system:masters\n"),
                "--authorization-mode=RBAC",
                "--service-account-issuer=https://localhost",
                "--service-account-key-file=" + tls.key(),
                "--service-account-signing-key-file=" + tls.key(),
                "--service-cluster-ip-range=10.0.0.0/24");
        return List.of(
                Programs.serve(etcd, logs.resolve("etcd.log")), Programs.serve(api, logs.resolve("kubernetes.log")));
    }

    private String kubectl(String... words) throws Exception {
        List<String> command = new ArrayList<>(List.of(Programs.path("kubectl")));
        command.addAll(List.of(words));
        command.addAll(List.of(
                "--kubeconfig=" + Files.writeString(folder.resolve("kubeconfig"), ""),
                "--cache-dir=" + folder.resolve("cache"),
                "--server=https://localhost:" + port,
                "--certificate-authority=" + folder.resolve("ca.pem"),
                "--token=" + token));
        return Programs.run(new ProcessBuilder(command));
    }
}
