package io.krillstream.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Routes;
import io.krillstream.system.support.Servers;
import io.krillstream.system.support.Ship;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ingest and the dashboard with OIDC on.  */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class AccessIT {
    private static final List<String> ROLES = Routes.ROLES;
    private static final String HAUL = "survey,stratum,haul,length_mm\nOURS,A,1,30\n";
    private static final int UPLOADS_A_MINUTE = 20;

    @TempDir
    static Path folder;

    private static IdentityProvider provider;
    private static Servers servers;
    private static LocalStack stack;
    private static Routes routes;

    @BeforeAll
    static void start() throws Exception {
        provider = new IdentityProvider();
        servers = new Servers();
        stack = servers.stack(folder, 0)
                .with(Map.of(
                        "krill.open",
                        "false",
                        "quarkus.oidc.auth-server-url",
                        provider.address(),
                        "quarkus.oidc.credentials.secret",
                        UUID.randomUUID().toString(),
                        "krill.uploads-per-minute",
                        "" + UPLOADS_A_MINUTE,
                        "quarkus.log.console.json.enabled",
                        "true"));
        stack.start();
        routes = new Routes(stack, "OURS");
        routes.prepare(token("first", "ship"), token("second", "analyst"));
    }

    @AfterAll
    static void stop() {
        stack.close();
        servers.close();
        provider.close();
    }

    @TestFactory
    Stream<DynamicTest> everyRouteNeedsASoundTokenWithItsRole() throws Exception {
        return routes.all(token("r", "reader")).stream()
                .map(route -> dynamicTest(route.toString(), () -> check(route.getKey(), route.getValue())));
    }

    private static void check(String service, String route) throws Exception {
        Map<String, Object> all = Map.of("roles", ROLES, "surveys", List.of("*"));
        assertThat(routes.status(service, route, null)).as("no token").isEqualTo(service.equals("ingest") ? 401 : 302);
        assertThat(routes.status(
                        service,
                        route,
                        provider.token(
                                "x", Map.of("roles", ROLES, "exp", Instant.now().getEpochSecond() - 600))))
                .as("expired")
                .isEqualTo(401);
        assertThat(routes.status(service, route, provider.token("x", Map.of("roles", ROLES, "aud", "another"))))
                .as("wrong audience")
                .isEqualTo(401);
        assertThat(routes.status(service, route, provider.token("x", Map.of("roles", ROLES, "iss", "another"))))
                .as("wrong issuer")
                .isEqualTo(401);
        assertThat(routes.status(service, route, provider.token("x", all, Stranger.KEYS)))
                .as("wrong key")
                .isEqualTo(401);
        for (String role : Stream.concat(ROLES.stream(), Stream.of("guest")).toList()) {
            assertThat(routes.status(service, route, token(role, role)))
                    .as(role)
                    .isEqualTo(Routes.statusFor(role, route));
        }
    }

    private static final class Stranger {
        static final KeyPair KEYS = IdentityProvider.keys();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ingest", "dashboard"})
    void shipCannotTouchAnotherShipsSurvey(String service) throws Exception {
        String ours = token("ours", "ship");
        assertThat(routes.call(service, "POST /api/uploads", ours, HAUL + "THEIRS,A,1,30\n")
                        .body())
                .contains("403", "does not name the survey THEIRS");
        assertThat(routes.call(service, "GET /api/surveys/THEIRS/hauls", token("r", "reader"), "")
                        .statusCode())
                .isEqualTo(404);

        routes.call(
                service,
                "POST /api/uploads",
                provider.token("third", Map.of("roles", List.of("ship"), "surveys", "THIRD")),
                "survey,stratum,area_km2\nTHIRD,A,5\n");
        assertThat(routes.call(service, "GET /api/strata", token("r", "reader"), "")
                        .body())
                .contains("THIRD");
        assertThat(routes.call(service, "GET /api/strata", ours, "").body()).isEqualTo("[]");
    }

    @Test
    void browserSignsInAndItsChangesBearItsName() throws Exception {
        try (Browsing browser = new Browsing()) {
            browser.page.navigate(stack.addressOf("dashboard") + "/#/settings?survey=OURS");
            browser.page.locator("[name=seed]").fill("9");
            browser.page.keyboard().press("Enter");
            browser.page.getByText("Saved. The estimates").waitFor();
        }
        assertThat(Json.read(
                                routes.call("dashboard", "GET /api/surveys/OURS/changes", token("r", "reader"), "")
                                        .body(),
                                JsonNode.class)
                        .findValuesAsText("actor"))
                .startsWith("first", "first", "second", "second")
                .contains("browser");
    }

    @Test
    void scriptWithNoSessionIsToldSoAndGathersNoCookies() throws Exception {
        Ship page = new Ship(new Server(stack.addressOf("dashboard"), Ship.QUIET), "OURS", folder);

        assertThat(List.of(
                        page.call("GET", "/api/revisions", "", "X-Requested-With", "JavaScript"),
                        page.call("GET", "/api/events", "", "Accept", "text/event-stream")))
                .allMatch(answer -> answer.statusCode() == 499
                        && answer.headers().allValues("Set-Cookie").isEmpty());
        assertThat(page.call("GET", "/", "").headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("q_auth=");
    }

    @Test
    void oneShipsFloodIsLimitedAndOthersAreNot() throws Exception {
        Set<Integer> answers = new HashSet<>();
        for (int i = 0; i <= 2 * UPLOADS_A_MINUTE; i++) {
            answers.add(routes.status("dashboard", "POST /api/uploads", token("flood", "ship")));
        }
        assertThat(answers).containsExactlyInAnyOrder(200, 429);
        assertThat(routes.status("dashboard", "POST /api/uploads", token("calm", "ship")))
                .isEqualTo(200);
    }

    @Test
    void commandSendsItsTokenAndNoLogHoldsOne(@TempDir Path desk) throws Exception {
        String token = token("desk", "ship");
        Files.writeString(desk.resolve("h.csv"), HAUL);
        ProcessBuilder send = Invocation.script(
                desk, "send", "h.csv", "--server", stack.addressOf("dashboard").toString());
        assertThat(send.start().waitFor()).isEqualTo(1);
        assertThat(desk.resolve("err.txt")).content().contains("KRILL_TOKEN");
        send.environment().put("KRILL_TOKEN", token);
        assertThat(send.start().waitFor()).isZero();
        for (String service : List.of("ingest", "dashboard")) {
            assertThat(folder.resolve("logs/" + service + ".log"))
                    .content()
                    .contains("\"level\":\"INFO\"")
                    .doesNotContain(token.substring(0, 30));
        }
    }

    @Test
    void serviceWithNoAuthenticationDoesNotStart() {
        stack.with(Map.of("quarkus.oidc.auth-server-url", ""));
        assertThatThrownBy(() -> stack.revive("ingest-2")).hasMessageContaining("ingest-2 stopped");
        assertThat(folder.resolve("logs/ingest-2.log")).content().contains("there is no authentication");
    }

    private static String token(String subject, String role) {
        return provider.token(subject, Map.of("roles", List.of(role), "surveys", List.of("OURS")));
    }
}
