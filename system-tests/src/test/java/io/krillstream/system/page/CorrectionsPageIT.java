package io.krillstream.system.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import io.krillstream.survey.Survey;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Corrections in a real browser: a new version of a file, undos, a haul left out, a withdrawal and a lost receipt. */
@OnSharedStack
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class CorrectionsPageIT {
    private static final String NAME = "MENDED";
    private static final String TYPO = "MNEDED";

    @TempDir
    Path folder;

    private Browsing browser;
    private Page page;
    private Ship ship;

    @Test
    void nothingIsCountedTwiceOrLost(SharedStack stack) throws Exception {
        ship = new Ship(stack.server(), NAME, folder);
        ship.server().set(NAME, Ship.QUICK_FITS);
        try (Browsing opened = new Browsing()) {
            browser = opened;
            page = opened.page;
            page.navigate(ship.server().address() + "/#/upload");
            keepsPreviewsAndKnowsOfComingAreas();
            asksAtStoreAndReplaces();
            undoesTheFirstVersionAndLosesNothing();
            keepsAHaulOutUntilItIsBroughtBack();
            keepsASurveyWithdrawn();
            followsAdviceAndFindsALostReceipt();
            asksAtThePreviewAndAdds();
            dropsASurveyMadeByATypo();
            assertThat(browser.errors).isEmpty();
        }
    }

    private void keepsPreviewsAndKnowsOfComingAreas() throws IOException {
        Locator hauls = choose("hauls.csv", table("simulated-hauls.csv"));
        hauls.getByText("no area yet").waitFor();
        choose("strata.csv", table("simulated-strata.csv"));
        button("Store it: strata.csv").waitFor();
        assertThat(hauls.innerText()).doesNotContain("no area yet");

        link("Surveys").click();
        page.locator("main[data-view='']").waitFor();
        page.goBack();
        store("Store it", "hauls.csv");
        store("Store it", "strata.csv");
        assertThat(hauls.innerText()).doesNotContain("no area yet");
    }

    private void asksAtStoreAndReplaces() throws Exception {
        choose("first.csv", table("first/simulated-acoustics.csv"));
        Locator second = choose("second.csv", table("second/simulated-acoustics.csv"));
        button("Store it: second.csv").waitFor();
        store("Store it", "first.csv");
        button("Store it: second.csv").click();
        button("Add: second.csv").waitFor();
        assertThat(second.innerText()).contains("a new version of first.csv (revision 4)", "lacks 20 records");
        assertThat(second.locator(".records").innerText()).contains("interval 1 of transect PASSAGE");
        assertThat(records().intervals()).hasSize(180);
        browser.assertUsable();

        assertThat(store("Replace", "second.csv").innerText()).contains("20 new", "40 withdrawn");
        ship.reach(5);
        assertThat(Invocation.find(
                                ship.results().stream()
                                        .filter(result -> result.kind().equals("biomass"))
                                        .toList(),
                                NAME,
                                "A",
                                null)
                        .headlines())
                .filteredOn(headline -> headline.unit().equals("t"))
                .first()
                .satisfies(biomass -> assertThat(biomass.value()).isCloseTo(23_152, within(5.0)));
        second.getByText(NAME).first().click();
        page.locator(".answers").getByText("23,200 t").first().waitFor();
    }

    private void undoesTheFirstVersionAndLosesNothing() {
        assertThat(confirm("Undo revision 4")).contains("No record that counts will change");
        assertThat(records().intervals()).hasSize(160);
        assertThat(confirm("Undo revision 6")).contains("Undid revision 4");
        button("Undo revision 7").waitFor();
        assertThat(button("Undo revision 6").count()).as("an undone undo").isZero();
        assertThat(page.getByLabel("Revisions (7)").innerText())
                .containsPattern("Growth › [^:]+: from the default \\(\\d+\\) to 20");

        page.setViewportSize(375, Browsing.HEIGHT);
        BoundingBox undo = button("Undo revision 7").boundingBox();
        assertThat(undo.x + undo.width).as("the button's edge on a phone").isLessThan(375);
        page.setViewportSize(Browsing.WIDTH, Browsing.HEIGHT);
    }

    private void keepsAHaulOutUntilItIsBroughtBack() throws Exception {
        int hauls = records().hauls().size();
        link("H1").click();
        withReason("Leave it out", "Net torn");
        link("Upload").click();
        choose("again.csv", table("simulated-hauls.csv"));
        assertThat(store("Store it", "again.csv").innerText()).contains("1 held back", "stay left out: haul H1");
        assertThat(records().hauls()).hasSize(hauls - 1);

        upload("again.csv").getByText(NAME).first().click();
        link("Haul H1").waitFor();
        browser.assertUsable();
        link("Haul H1").click();
        page.getByLabel("As stored").getByText("4,000").waitFor();
        assertThat(confirm("Bring it back")).contains("Bring back haul H1?", "1 record will come back");
        assertThat(records().hauls()).hasSize(hauls);
        link("Survey " + NAME).click();
    }

    private void keepsASurveyWithdrawn() throws Exception {
        int hauls = records().hauls().size();
        withReason("Withdraw the survey", "A trial");
        ship.call("POST", "/api/uploads", "survey,stratum,haul,length_mm\n" + NAME + ",A,LATE,41\n");
        page.getByText("A trial. 1 upload since then will count").waitFor();
        assertThat(button("Withdraw the survey").count()).isZero();
        assertThat(records().hauls()).isEmpty();
        assertThat(confirm("Restore it"))
                .contains("Restore " + NAME + "?", (hauls + 1 + 160 + 1) + " records will come back");
        assertThat(records().hauls()).hasSize(hauls + 1);
    }

    private void followsAdviceAndFindsALostReceipt() throws Exception {
        link("Upload").click();
        Locator diet = choose("diet.csv", "haul,length_mm\nP1,41\nP2,43\nP3,45\n");
        diet.getByText("None of it was stored").waitFor();
        page.getByText("For files that do not say").click();
        page.locator("input[name=survey]").fill(TYPO);
        page.locator("input[name=stratum]").fill("A");
        Locator advice = diet.getByText("pass --trawl-type routine");
        button("Store it: diet.csv").waitFor();
        assertThat(advice.boundingBox().y)
                .isLessThan(button("Store it: diet.csv").boundingBox().y);
        diet.getByLabel("Options").fill("--trawl-type diet");
        diet.getByText("Read it again").click();
        button("Store it: diet.csv").waitFor();
        assertThat(advice.count()).isZero();
        assertThat(diet.getByLabel("Options").inputValue()).isEqualTo("--trawl-type diet");

        // The first try is stored, and its answer is lost. A gateway refuses the second.
        page.evaluate("""
                () => { const real = fetch;
                        let tries = 0;
                        window.fetch = async (path, init) => {
                          const attempt = path.startsWith('api/uploads?') ? ++tries : 0;
                          if (attempt === 2) return new Response('', { status: 429 });
                          const answer = await real(path, init);
                          if (attempt === 1) throw new TypeError('Failed to fetch');
                          return answer; }; }""");
        button("Store it: diet.csv").click();
        diet.getByText("may or may not have been stored").waitFor();
        button("Send it again").click();
        diet.getByText("3 new, 0 replaced").waitFor();
        assertThat(ship.server().changes(TYPO)).hasSize(1);
    }

    private void asksAtThePreviewAndAdds() {
        Locator more = choose("more.csv", "haul,length_mm,trawl_type\nP1,41,diet\nP2,43,diet\nP4,30,diet\n");
        assertThat(more.locator(".records").innerText()).isEqualTo("haul P3");
        store("Add", "more.csv");
        assertThat(ship.server().records(TYPO).hauls()).hasSize(4);
    }

    private void dropsASurveyMadeByATypo() {
        assertThat(confirm(upload("diet.csv").getByText("Undo this upload")))
                .contains("1 record will go", "haul P3", "last word on 2 records");
        assertThat(confirm(upload("more.csv").getByText("Undo this upload"))).contains("3 records will go");
        link("Surveys").click();
        link(NAME).waitFor();
        page.waitForCondition(() -> link(TYPO).count() == 0);
        page.getByLabel("Find a survey").fill(TYPO);
        page.getByText("Every upload was undone").waitFor();
    }

    private Survey records() {
        return ship.server().records(NAME);
    }

    private static String table(String name) throws IOException {
        try (InputStream in =
                CorrectionsPageIT.class.getResourceAsStream("/simulated/corrections/corrected-file/" + name)) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).replace("\nFIX,", "\n" + NAME + ",");
        }
    }

    private Locator choose(String name, String text) {
        page.locator("input[type=file]").setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
        return upload(name);
    }

    private Locator upload(String name) {
        return page.locator(".upload").filter(new Locator.FilterOptions().setHasText(Pattern.compile("^" + name)));
    }

    private Locator store(String action, String name) {
        button(action + ": " + name).click();
        upload(name).getByText("Stored as").waitFor();
        return upload(name);
    }

    private String confirm(String opener) {
        return confirm(button(opener));
    }

    /** Returns what the dialog said beforehand. */
    private String confirm(Locator opener) {
        opener.click();
        Locator action = page.locator("dialog .primary:not([aria-disabled])");
        action.waitFor();
        String said = page.locator("dialog").innerText();
        action.click();
        page.waitForCondition(() -> page.locator("dialog").count() == 0);
        return said;
    }

    private void withReason(String opener, String reason) {
        button(opener).click();
        page.locator("dialog input").fill(reason);
        page.keyboard().press("Enter");
        page.waitForCondition(() -> page.locator("dialog").count() == 0);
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
