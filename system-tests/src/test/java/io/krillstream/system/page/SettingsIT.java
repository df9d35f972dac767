package io.krillstream.system.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Settings that several people change at once, over HTTP and in the form. */
@OnSharedStack
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class SettingsIT {
    private static final int WRITERS = 20;
    // A JavaScript number cannot hold it.
    private static final long LONG_SEED = 9_007_199_254_740_993L;
    private static final String LEVEL = "growth.level";
    private static final String LENGTH = "growth.headlineLengthMm";
    private static final String SAVED = "Saved. The estimates";

    private final SharedStack stack;

    @TempDir
    Path folder;

    SettingsIT(SharedStack stack) {
        this.stack = stack;
    }

    @Test
    void twentyWritersLoseNoEditThoughTheSurveyIsNew() throws Exception {
        Ship ship = new Ship(stack.server(), "TWENTY", folder);
        Settings all = Settings.DEFAULTS;
        List<Callable<Void>> writers = new ArrayList<>();
        for (int i = 1; i <= WRITERS; i++) {
            String name = "days.S" + i;
            int days = i;
            all = all.with("growth", name, days);
            writers.add(() -> {
                await().atMost(Duration.ofMinutes(3))
                        .pollInSameThread()
                        .pollInterval(Duration.ofMillis(100L * days))
                        .pollDelay(Duration.ZERO)
                        .until(() -> stores(ship, name, days));
                return null;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
        try {
            for (Future<Void> writer : threads.invokeAll(writers)) {
                writer.get();
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(stored(ship)).isEqualTo(all);
        assertThat(ship.server().changes(ship.survey())).hasSize(WRITERS);
    }

    @Test
    void onlyAPutThatNamesAnOutdatedVersionIsRefused() throws Exception {
        Ship ship = new Ship(stack.server(), "VERSIONS", folder);
        String first = versionOf(ship.call("PUT", route(ship), "{\"seed\": 2}"));
        assertThat(versionOf(ship.call("GET", route(ship), ""))).isEqualTo(first);
        assertThat(ship.call("PUT", route(ship), "{\"seed\": 3}").statusCode()).isEqualTo(200);

        assertThat(ship.call("PUT", route(ship), "{\"seed\": 4}", "If-Match", first)
                        .statusCode())
                .isEqualTo(412);
        assertThat(ship.call("PUT", route(ship), "{\"seed\": 4}", "If-None-Match", "*")
                        .statusCode())
                .isEqualTo(412);
        assertThat(stored(ship).seed()).isEqualTo(3);
    }

    @Test
    void surveyThatIsNotThereIsRefusedByName() throws Exception {
        Ship all = new Ship(stack.server(), "*", folder);
        HttpResponse<String> refused =
                all.call("PUT", "/api/analyses", "{\"recruitment-series\": {\"exclude\": [\"Y1 Y2\"]}}");

        assertThat(refused.statusCode()).isEqualTo(422);
        JsonNode problem = Json.read(refused.body(), JsonNode.class);
        assertThat(problem.path("setting").asText()).isEqualTo("recruitment-series.exclude");
        assertThat(problem.path("reason").asText()).startsWith("Surveys to leave out: there is no survey \"Y1 Y2\"");
    }

    @Test
    void twoFormsMergeDifferentFieldsAndAskAboutTheSameOne() throws Exception {
        Ship ship = new Ship(stack.server(), "TWO-FORMS", folder);
        ship.server().set(ship.survey(), Settings.DEFAULTS.withSeed(LONG_SEED));
        try (Browsing browser = new Browsing()) {
            Page ann = browser.page;
            Page bob = ann.context().newPage();
            for (Page page : List.of(ann, bob)) {
                page.navigate(ship.server()
                        .address()
                        .resolve("/#/settings?survey=" + ship.survey())
                        .toString());
                page.locator("summary").getByText("Growth").click();
            }
            mergesAnEditThatOvertakesTheSave(ship, ann, bob);
            asksAboutTheSameField(ship, browser, bob);
            showsRefusalsAtTheirFields(ann);
            assertThat(browser.errors).isEmpty();
            asksBeforeLeaving(browser);
            returnsToTheDefaults(ship, ann);
        }
    }

    private static void mergesAnEditThatOvertakesTheSave(Ship ship, Page ann, Page bob) throws Exception {
        List<Route> held = new ArrayList<>();
        ann.route("**/settings", route -> {
            if (held.isEmpty() && route.request().method().equals("PUT")) {
                held.add(route);
            } else {
                route.resume();
            }
        });
        save(ann, LEVEL, "0.8");
        ann.waitForCondition(() -> !held.isEmpty());
        save(bob, LENGTH, "35");
        awaitStatus(bob, SAVED);
        held.get(0).resume();
        awaitStatus(ann, SAVED);
        ann.unrouteAll();

        assertThat(stored(ship))
                .isEqualTo(Settings.DEFAULTS
                        .withSeed(LONG_SEED)
                        .with("growth", "level", 0.8)
                        .with("growth", "headlineLengthMm", 35));
        assertThat(input(ann, LENGTH).inputValue()).isEqualTo("35");
        awaitStatus(bob, "“Confidence level” now shows what was saved elsewhere");
        assertThat(input(bob, LEVEL).inputValue()).isEqualTo("0.8");
        assertThat(bob.locator("summary").allInnerTexts()).contains("Growth (1 changed)");
    }

    private static void asksAboutTheSameField(Ship ship, Browsing browser, Page bob) throws Exception {
        Page ann = browser.page;
        input(ann, LEVEL).fill("0.7");
        input(ann, LENGTH).fill("40");
        assertThat(status(ann).innerText()).isEqualTo("2 changes are not saved yet.");
        input(bob, LENGTH).fill("45");
        save(bob, LEVEL, "0.6");
        awaitStatus(bob, SAVED);
        input(ann, LEVEL).press("Enter");
        awaitStatus(ann, "Not saved. Someone else has also changed");
        assertThat(field(ann, LEVEL).innerText()).contains("Someone else has changed this to 0.6.");
        assertThat(stored(ship).toJson().at("/growth/level").asDouble()).isEqualTo(0.6);
        browser.assertUsable();

        field(ann, LENGTH).getByText("Use theirs").click();
        field(ann, LEVEL).getByText("Keep mine").click();
        input(ann, LEVEL).press("Enter");
        awaitStatus(ann, SAVED);
        assertThat(stored(ship))
                .isEqualTo(Settings.DEFAULTS
                        .withSeed(LONG_SEED)
                        .with("growth", "level", 0.7)
                        .with("growth", "headlineLengthMm", 45));
    }

    private static void showsRefusalsAtTheirFields(Page page) {
        for (List<String> refused : List.of(
                List.of(LEVEL, "7", "Confidence level must be from 0.5 to 0.999, not 7."),
                List.of("growth.beta.min", "3", "“From” must not be above “To”."),
                List.of("growth.days", "{NORTH: 38}", "Days between the legs: this cannot be read."))) {
            Locator field = field(page, refused.get(0));
            save(page, refused.get(0), refused.get(1));
            field.getByText(refused.get(2)).waitFor();
            assertThat(input(page, refused.get(0)).getAttribute("aria-invalid")).isEqualTo("true");
            field.getByText("Use the default").click();
            assertThat(field.innerText()).doesNotContain(refused.get(2), "Use the default");
        }
    }

    /** The browser answers "Cancel" to every question. */
    private static void asksBeforeLeaving(Browsing browser) {
        Page page = browser.page;
        String address = page.url();
        page.getByText("Survey page").click();
        page.waitForCondition(() -> !browser.errors.isEmpty() && page.url().equals(address));
        assertThat(browser.errors).singleElement().asString().contains("Your changes are not saved");
        assertThat(status(page).innerText()).isEqualTo("1 change is not saved yet.");
    }

    private static void returnsToTheDefaults(Ship ship, Page page) throws Exception {
        page.getByText("Use all the defaults").click();
        assertThat(page.locator(".changed").count()).isZero();
        page.getByText("Save and estimate again").click();
        awaitStatus(page, SAVED);
        assertThat(stored(ship)).isEqualTo(Settings.DEFAULTS);
        page.getByText("Survey page").click();
        page.locator("main[data-view=survey]").waitFor();
    }

    /** One attempt to change one setting, on condition that nobody has changed any since they were read. */
    private static boolean stores(Ship ship, String name, int value) throws Exception {
        HttpResponse<String> read = ship.call("GET", route(ship), "");
        boolean isNew = read.statusCode() == 404;
        Settings changed =
                (isNew ? Settings.DEFAULTS : Settings.parseUnchecked(read.body())).with("growth", name, value);
        int status = ship.call(
                        "PUT",
                        route(ship),
                        Json.write(changed),
                        isNew ? "If-None-Match" : "If-Match",
                        isNew ? "*" : versionOf(read))
                .statusCode();
        assertThat(status).isIn(200, 412);
        return status == 200;
    }

    private static String route(Ship ship) {
        return "/api/surveys/" + ship.survey() + "/settings";
    }

    private static String versionOf(HttpResponse<String> answer) {
        return answer.headers().firstValue("ETag").orElseThrow();
    }

    private static Settings stored(Ship ship) throws Exception {
        return Settings.parseUnchecked(ship.call("GET", route(ship), "").body());
    }

    private static Locator input(Page page, String setting) {
        return page.locator("[name='" + setting + "']");
    }

    private static Locator field(Page page, String setting) {
        return input(page, setting).locator("..");
    }

    private static Locator status(Page page) {
        return page.locator(".saving [role=status]");
    }

    private static void awaitStatus(Page page, String text) {
        status(page).getByText(text).waitFor();
    }

    private static void save(Page page, String setting, String text) {
        input(page, setting).fill(text);
        page.getByText("Save and estimate again").click();
    }
}
