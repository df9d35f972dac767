package io.krillstream.system.deep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.deep.parts.Compose;
import io.krillstream.system.deep.parts.Keycloak;
import io.krillstream.system.deep.parts.Manual;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Folders;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Routes;
import io.krillstream.system.support.Ship;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sign-in against a real Keycloak, set up as the manual says, with the settings that Compose makes of its variables. */
@Tag("deep")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class SignInIT {
    private static final String EXAMPLE_REALM = "https://login.example.org/realms/krillstream";
    private static final Duration SHORT_LIFE = Duration.ofSeconds(15);

    @TempDir
    static Path folder;

    private static Keycloak keycloak;
    private static LocalStack stack;
    private static Routes routes;

    @BeforeAll
    static void start() throws Exception {
        keycloak = new Keycloak(folder);
        Map<String, String> variables = Manual.variables(
                "deployment.md",
                "Keycloak",
                Map.of(EXAMPLE_REALM, keycloak.realm(), "THE-SECRET", keycloak.secretOf("krillstream")));
        Folders.delete(Path.of("target/deep/sign-in"));
        stack = LocalStack.kept(
                        new Installation(Checkout.HOME), List.of(), Ship.QUIET, Path.of("target/deep/sign-in"), 0)
                .shortLived()
                .with(Map.of("krill.open", "false"))
                .withEnvironment(Compose.signInOf("dashboard", variables));
        keycloak.setRootUrl("krillstream", stack.addressOf("dashboard"));
        keycloak.addProgram("ship", true, "ship", "survey:*");
        keycloak.addProgram("analyst", true, "analyst");
        keycloak.addProgram("reader", true, "reader");
        keycloak.addProgram("guest", true, "survey:*");
        keycloak.addProgram("everything", true, "ship", "survey:*", "analyst");
        keycloak.addProgram("elsewhere", false, "ship", "survey:*", "analyst");
        stack.start();
        routes = new Routes(stack, "OURS");
        routes.prepare(token("ship"), token("analyst"));
    }

    @AfterAll
    static void stop() {
        if (stack != null) {
            stack.close();
        }
        keycloak.close();
    }

    @TestFactory
    Stream<DynamicTest> eachRouteRefusesTheWrongRoleAudienceAndIssuer() throws Exception {
        keycloak.setTokenLife(Duration.ofMinutes(10));
        Map<String, String> byRole = new TreeMap<>();
        for (String role : List.of("ship", "analyst", "reader", "guest")) {
            byRole.put(role, token(role));
        }
        String sound = token("everything");
        String otherAudience = token("elsewhere");
        String otherIssuer = keycloak.tokenOf("everything", keycloak.realmByAnotherName());
        assertThat(claims(otherAudience)
                        .at("/resource_access/krillstream/roles")
                        .toString())
                .contains("ship", "analyst");
        assertThat(claims(otherAudience).get("iss")).isEqualTo(claims(sound).get("iss"));
        assertThat(claims(otherIssuer).get("aud")).isEqualTo(claims(sound).get("aud"));

        return routes.all(sound).stream()
                .map(each -> dynamicTest(each.toString(), () -> {
                    String service = each.getKey();
                    String route = each.getValue();
                    assertThat(routes.status(service, route, sound))
                            .as("a sound token")
                            .isEqualTo(200);
                    assertThat(routes.status(service, route, otherAudience))
                            .as("wrong audience")
                            .isEqualTo(401);
                    assertThat(routes.status(service, route, otherIssuer))
                            .as("wrong issuer")
                            .isEqualTo(401);
                    for (Map.Entry<String, String> role : byRole.entrySet()) {
                        assertThat(routes.status(service, route, role.getValue()))
                                .as(role.getKey())
                                .isEqualTo(Routes.statusFor(role.getKey(), route));
                    }
                }));
    }

    @Test
    void browserSignsInAndAgainAfterItsSessionEnds() throws Exception {
        keycloak.setTokenLife(SHORT_LIFE);
        String password = keycloak.addUser("scientist", "analyst");
        try (Browsing browser = new Browsing()) {
            Page page = browser.page;
            page.navigate(stack.addressOf("dashboard").toString());
            signIn(page, password);
            page.navigate(stack.addressOf("dashboard") + "/#/settings?survey=OURS");
            Thread.sleep(SHORT_LIFE.multipliedBy(2).toMillis());
            setSeed(page, "8");

            keycloak.endSessionsOf("scientist");
            signIn(page, password);

            assertThat(page.url()).endsWith("#/settings?survey=OURS");
            setSeed(page, "9");
            assertThat(page.context().cookies())
                    .extracting((Cookie cookie) -> cookie.name)
                    .noneMatch(name -> name.startsWith("q_auth"));
        }
        assertThat(actorsOf("OURS")).filteredOn("scientist"::equals).hasSize(2);
    }

    @Test
    void senderRunsThroughThreeLivesOfItsToken(@TempDir Path desk) throws Exception {
        keycloak.setTokenLife(SHORT_LIFE);
        String first = token("example-ship");
        Path hauls = Files.writeString(
                Files.createDirectory(desk.resolve("watched")).resolve("hauls.csv"), "survey,stratum,haul,length_mm\n");
        Path secret = Files.writeString(desk.resolve("secret"), keycloak.secretOf("example-ship") + "\n");
        ProcessBuilder send = Invocation.script(
                desk,
                "send",
                "--watch",
                "watched",
                "--server",
                stack.addressOf("dashboard").toString());
        send.environment()
                .putAll(Manual.variables(
                        "ship.md",
                        "Signing in",
                        Map.of(EXAMPLE_REALM, keycloak.realm(), "/etc/krill-secret", secret.toString())));
        Process sender = send.start();
        try {
            for (int haul = 1; haul <= 8; haul++) {
                Files.writeString(hauls, "SIMULATED,A," + haul + ",30\n", StandardOpenOption.APPEND);
                long sent = haul;
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> Files.readAllLines(desk.resolve("out.txt")).size() == sent);
                Thread.sleep(SHORT_LIFE.toMillis() / 2);
            }
        } finally {
            sender.destroyForcibly().waitFor();
        }

        assertThat(routes.status("dashboard", "GET /api/strata", first))
                .as("tokens do end")
                .isEqualTo(401);
        assertThat(desk.resolve("err.txt")).content().doesNotContain("Not sent");
        assertThat(actorsOf("SIMULATED")).hasSize(8).containsOnly("service-account-example-ship");
        assertThat(routes.status("dashboard", "POST /api/uploads", token("example-ship")))
                .as("another ship's survey")
                .isEqualTo(403);
    }

    private static void signIn(Page page, String password) {
        page.locator("#username").fill("scientist");
        page.locator("#password").fill(password);
        page.locator("#kc-login").click();
        page.getByText("Live", new Page.GetByTextOptions().setExact(true)).waitFor();
    }

    private static void setSeed(Page page, String seed) {
        page.locator("[name=seed]").fill(seed);
        page.keyboard().press("Enter");
        page.getByText("Saved. The estimates").waitFor();
    }

    private static List<String> actorsOf(String survey) throws Exception {
        return Json.read(
                        routes.call("dashboard", "GET /api/surveys/" + survey + "/changes", token("reader"), "")
                                .body(),
                        JsonNode.class)
                .findValuesAsText("actor");
    }

    private static String token(String client) throws Exception {
        return keycloak.tokenOf(client, keycloak.realm());
    }

    private static JsonNode claims(String token) {
        return Json.read(new String(Base64.getUrlDecoder().decode(token.split("[.]")[1]), UTF_8), JsonNode.class);
    }
}
