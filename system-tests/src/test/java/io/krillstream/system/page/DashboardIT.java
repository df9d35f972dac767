package io.krillstream.system.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.krillstream.survey.Observation;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser, worked by the keyboard alone. The survey's name is both a formula and markup. */
@OnSharedStack
@Timeout(value = 6, unit = TimeUnit.MINUTES)
class DashboardIT {
    static final String NAME = "=1+1<img src=x onerror=alert(1)></script><script>alert(2)</script>";

    @TempDir
    Path folder;

    private Browsing browser;
    private Page page;
    private Ship ship;

    @Test
    void surveyIsUploadedFollowedCorrectedAndWithdrawn(SharedStack stack) throws Exception {
        ship = new Ship(stack.server(), NAME, folder);
        ship.server().set(NAME, Ship.QUICK_FITS);
        try (Browsing opened = new Browsing()) {
            browser = opened;
            page = opened.page;
            String address = ship.server().address().toString();
            page.navigate(address);
            previewsAndStores();
            followsAHaul();
            answersOnTheFirstScreen();
            leavesOutAHaulAndUndoesThat();
            leavesOutATransectAndBringsItBack();
            refusesByRowAndFollowsAdvice();
            changesSettings();
            drawsAndSavesEveryKind();
            withdrawsAndRestores();
            assertThat(browser.errors).isEmpty();
            assertThat(browser.requests)
                    .allMatch(url -> url.startsWith(address))
                    .filteredOn(url -> url.endsWith("app.js"))
                    .as("no reload")
                    .hasSize(1);
        }
    }

    private void previewsAndStores() throws Exception {
        browser.press(link("Upload"));
        browser.tabTo(page.locator("input[type=file]"));
        choose("strata.csv", ship.table("strata.csv", line -> true));
        choose("acoustics.csv", ship.table("acoustics.csv", line -> true));
        choose("hauls.csv", ship.table("hauls.csv", line -> !line.contains(",SHELF,2,S24,")));
        button("Store it: hauls.csv").waitFor();
        assertThat(page.locator(".upload").first().innerText())
                .contains("95 hauls (14 empty)", "length_mm\tlength_mm", NAME + "\t95 new, 0 replaced, 0 unchanged");
        assertThat(ship.server().records(NAME).records())
                .as("stored by a preview")
                .isEmpty();
        browser.assertUsable();
        for (String table : List.of("hauls", "acoustics", "strata")) {
            browser.press(button("Store it: " + table + ".csv"));
            page.getByText("Stored as " + table).waitFor();
        }
        browser.press(link("Surveys"));
        Locator row = page.locator(".glance tbody tr").filter(new Locator.FilterOptions().setHasText(NAME));
        page.waitForCondition(
                () -> row.locator("td a").count() == 6 && row.locator("th b").count() == 0);
        assertThat(row.innerText()).contains(NAME, "Last heard", "mm/day", "R(1)", " t");
        browser.assertUsable();
        browser.press(link(NAME));
    }

    private void followsAHaul() throws Exception {
        String before = answersAt(4);
        ship.send(ship.table("hauls.csv", line -> line.contains(",SHELF,2,S24,")));
        Result growth = Invocation.find(
                ship.results().stream()
                        .filter(result -> result.kind().equals("growth"))
                        .toList(),
                NAME,
                "SHELF",
                null);
        assertThat(answersAt(5))
                .isNotEqualTo(before)
                .contains(Words.rounded(growth.headlines().get(0).value(), 3));
        page.locator(".plot svg").getByText("Revision (one for each").first().waitFor();
    }

    private void answersOnTheFirstScreen() {
        assertThat(page.locator("h1").innerText()).isEqualTo(NAME);
        assertThat(page.locator(".answer").all()).hasSize(6).allSatisfy(answer -> {
            assertThat(answer.boundingBox().y + answer.boundingBox().height).isLessThan(Browsing.HEIGHT);
            assertThat(answer.innerText()).containsPattern("\\d");
        });
        assertThat(page.locator(".answers").innerText())
                .contains("the share of age 1", "mm/day (90%)", "For growth, a haul in");
        page.locator(".map .land").first().waitFor();
        assertThat(page.locator(".map .haul").count())
                .as("48 hauls, and the key")
                .isEqualTo(49);
        assertThat(saved("Map of leg 2", "SVG")).contains("xmlns=", " nmi (", "class=\"land\" d=\"M");
        assertThat(saved("Map of leg 2", "CSV")).contains("\"haul\",\"O01\",-60.4,-57.75,");
        browser.assertUsable();
    }

    private void leavesOutAHaulAndUndoesThat() {
        String before = answersAt(5);
        browser.press(link("S24"));
        page.locator(".plot svg").getByText("This haul").waitFor();
        confirm(button("Leave it out"), "<b>Net</b> torn");
        page.getByText("<b>Net</b> torn").waitFor();
        browser.press(link("Survey " + NAME));
        assertThat(answersAt(6)).isNotEqualTo(before).contains("47 hauls");
        assertThat(page.getByLabel("Revisions (6)").innerText())
                .contains("Left out haul S24 on leg 2\t<b>Net</b> torn");

        confirm(button("Undo revision 6"), null);
        page.getByText("Done. 1 record came back.").waitFor();
        assertThat(answersAt(7)).isEqualTo(before);
    }

    private void leavesOutATransectAndBringsItBack() {
        String before = answersAt(7);
        browser.press(page.getByLabel("Transects (80)").getByText("S20"));
        page.getByText("The largest intervals").waitFor();
        browser.assertUsable();
        confirm(button("Leave it out"), "Bubbles");
        browser.press(link("Survey " + NAME));
        assertThat(answersAt(8)).contains("39 transects");

        browser.press(link("Transect S20 in SHELF on leg 2"));
        page.getByText("The largest intervals").waitFor();
        confirm(button("Bring it back"), null);
        page.getByText("Done. 15 records came back.").waitFor();
        browser.press(link("Survey " + NAME));
        assertThat(answersAt(9)).isEqualTo(before);
    }

    private void refusesByRowAndFollowsAdvice() {
        browser.press(link("Upload"));
        page.locator(".drop").dispatchEvent("drop", Map.of("dataTransfer", page.evaluateHandle("""
                () => { const dropped = new DataTransfer();
                        dropped.items.add(new File(['survey,stratum,haul,length_mm,count\\nS,A,1,30,<b>x\\n'], 'bad.csv'));
                        return dropped; }""")));
        assertThat(page.getByLabel("Problems").innerText()).contains("2\tcount\t<b>x\texpected a whole number");

        Locator latest = page.locator(".upload").first();
        choose("ice.csv", "Trip,Was,value\nfirst,ice,3\n");
        latest.getByText("cannot tell what kind of table").waitFor();
        type(latest.getByLabel("Options"), "--column variable=Was");
        latest.getByText("Add it, or pass --survey").waitFor();
        assertThat(latest.innerText()).contains("Trip\tnot used", "Was\tvariable");
        browser.press(latest.getByText("Edit a mapping instead"));
        Locator mapping = latest.locator("textarea");
        mapping.fill(mapping.inputValue().replace("EDIT: NAME", NAME));
        browser.assertUsable();
        browser.press(button("Read it with this mapping"));
        browser.press(button("Store it: ice.csv"));
        latest.getByText("Stored as environment").waitFor();
        assertThat(ship.server().records(NAME).ancillary().environment())
                .containsExactly(new Observation(NAME, null, null, null, "ice", 3));

        confirm(latest.getByText("Undo this upload"), null);
        latest.getByText("Done. 1 record went.").waitFor();
        assertThat(ship.server().records(NAME).ancillary().environment()).isEmpty();
    }

    private void changesSettings() {
        openSurvey();
        browser.press(page.locator("main").getByText("Settings", new Locator.GetByTextOptions().setExact(true)));
        Locator first = page.locator("form > fieldset");
        first.getByLabel("Length to report growth at (mm)").waitFor();
        assertThat(first.locator(".field").count()).isLessThan(10);
        assertThat(first.first().innerText()).contains("Error in target strength (dB)", "Default: gls.");
        assertThat(page.locator("select[name='recruitment.spread'] option").allTextContents())
                .as("the menu comes from the schema that the service announced")
                .containsExactly("constant", "cv", "linear", "free");
        browser.press(page.locator("summary").getByText("Growth"));
        browser.assertUsable();
        type(page.locator("[name='growth.level']"), "0,8");
        page.getByText("is no number").waitFor();
        type(page.locator("[name='growth.level']"), "7");
        page.getByText("level must be from 0.5").waitFor();
        type(page.locator("[name='growth.level']"), "0.8");
        page.getByText("Saved. The estimates").waitFor();
        assertThat(ship.server().settings(NAME, 12)).isEqualTo(Ship.QUICK_FITS.with("growth", "level", 0.8));
    }

    private void drawsAndSavesEveryKind() {
        openSurvey();
        answersAt(12);
        browser.press(link("Report"));
        assertThat(page.locator(".methods").innerText()).contains("The 80% limits are from 20 resamples of hauls");
        assertThat(page.locator(".answers").innerText()).contains("mm/day (80%)");
        browser.assertUsable();
        browser.press(link("Survey page"));
        browser.press(page.locator(".answer a").getByText("mm/day").first());
        page.getByText("80% haul bootstrap").first().waitFor();
        assertThat(saved("Growth by length", "CSV")).contains("\"Growth (mm/day)\"", "\"Growth\",30,0.0");
        assertThat(saved("Growth by length", "SVG")).startsWith("<svg").contains("Growth (mm/day)");
        browser.assertUsable();
        Map.of("Recruitment, leg 2", "Fall in log-likelihood", "Biomass, leg 2", "Wet mass (g)")
                .forEach((name, axis) -> {
                    browser.press(link(name));
                    page.locator(".plot svg").getByText(axis).waitFor();
                    browser.assertUsable();
                });
        browser.press(link("Trajectory"));
        page.locator("select").selectOption("IVa");
        page.getByText("Length at age, scenario IVa").waitFor();
        assertThat(page.url()).endsWith("#/trajectory?scenario=IVa");
    }

    private void withdrawsAndRestores() throws IOException {
        openSurvey();
        String before = answersAt(12);
        assertThat(Files.readString(page.waitForDownload(() -> browser.press(link("biomass.csv")))
                        .path()))
                .contains("\r\n'" + NAME + ",OCEAN,1,");
        confirm(button("Withdraw the survey"), "Wrong name");
        page.getByText("This survey was withdrawn by anyone: Wrong name").waitFor();
        assertThat(answersAt(13)).doesNotContain("mm/day");
        confirm(button("Restore it"), null);
        assertThat(answersAt(14)).isEqualTo(before);
    }

    private void openSurvey() {
        browser.press(link("Surveys"));
        page.locator("main[data-view='']").waitFor();
        browser.press(link(NAME));
    }

    /** The six answers, once both they and the list of records are those of a revision. */
    private String answersAt(int revision) {
        page.getByText("Revision " + revision + ". Up to date.").waitFor();
        page.waitForCondition(
                () -> page.locator("main [data-revision='" + revision + "']").count() > 0);
        return page.locator(".answers").innerText();
    }

    private void confirm(Locator opener, String reason) {
        browser.press(opener);
        page.locator("dialog .primary:not([aria-disabled])").waitFor();
        if (reason != null) {
            browser.assertUsable();
            page.keyboard().type(reason);
        }
        page.keyboard().press("Enter");
        page.waitForCondition(() -> page.locator("dialog").count() == 0);
    }

    private void type(Locator field, String text) {
        browser.tabTo(field);
        page.keyboard().press("Control+A");
        page.keyboard().type(text + "\n");
    }

    private String saved(String title, String format) {
        try {
            return Files.readString(
                    page.waitForDownload(() -> browser.press(button("Download " + title + " as " + format)))
                            .path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void choose(String name, String text) {
        page.locator("input[type=file]").setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
    }

    private Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
