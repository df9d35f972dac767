package io.krillstream.system.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.stack.Installation;
import io.krillstream.dashboard.page.Report;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.SecondLane;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as a file of its own. */
@SecondLane
class ReportIT {
    private static final Path GOLDEN = Path.of("src/test/resources/golden/results.json");

    @TempDir
    Path folder;

    @Test
    void examplesSummaryPrintsToTwoPagesAndAllBeforeItsAppendixToTwelve() throws IOException {
        List<Path> tables = new Installation(Checkout.HOME).exampleCruise();
        Survey cruise = InputFiles.read(InputFiles.Source.of(tables, ReadOptions.NONE))
                .surveys()
                .get(0);
        Path report = Files.writeString(
                folder.resolve("report.html"),
                Report.html(
                        List.of(Json.read(Files.readString(GOLDEN), Result[].class)),
                        List.of(SurveyOutline.of(cruise)),
                        List.of()));
        try (Browsing browser = new Browsing()) {
            Page page = browser.page;
            page.navigate(report.toUri().toString());
            page.waitForCondition(() -> page.locator(".plot svg").count() == 7);
            assertThat(page.locator(".summary").innerText())
                    .contains(
                            "96 hauls with 12,195 measured krill and 80 transects",
                            "580,000 t",
                            "SDWBA model, 120 kHz (Demer and Conti 2005",
                            "R(1) is the share of age 1 among",
                            "mm/day (90%)",
                            "For biomass, a transect in SHELF on leg 2. CV 0.0809. Target reached.",
                            "Growth at 30 mm");
            assertThat(page.locator(".references li").count()).isEqualTo(7);
            assertThat(browser.printedPages()).isBetween(3L, 12L);
            browser.assertUsable();

            browser.press(page.locator(".answer a").getByText("580,000 t"));
            page.locator(".appendix").getByText("Digest of the inputs").waitFor();
            page.evaluate("document.querySelectorAll('.summary ~ *').forEach((rest) => rest.remove())");
            assertThat(browser.printedPages()).isEqualTo(2);
            assertThat(browser.errors).isEmpty();
            assertThat(browser.requests).containsExactly(report.toUri().toString());
        }
    }

    @Test
    void methodsFollowTheSettingsAndNamesStayText() throws IOException {
        Ship ship = new Ship(null, DashboardIT.NAME, folder);
        Path report = folder.resolve("report.html");
        Invocation.estimate(
                "biomass",
                ship.write(ship.table("hauls.csv", line -> true)),
                ship.write(ship.table("acoustics.csv", line -> true).replace(",O1,", ",=cmd(),")),
                ship.write(ship.table("strata.csv", line -> true)),
                "--settings",
                ship.write("""
                        {"biomass": {"replicates": 20, "massLaw": "given", "weighting": "equal",
 "totals": [{"name": "Shelf only", "strata": ["SHELF"]}, {"name": "All", "strata": ["SHELF", "OCEAN"]}],
 "sharedLengths": [{"strata": ["SHELF"], "from": ["OCEAN"]}]}}"""),
                "--report",
                report.toString());
        try (Browsing browser = new Browsing()) {
            Page page = browser.page;
            page.navigate(report.toUri().toString());
            assertThat(page.locator("h1").innerText()).isEqualTo("Krill survey estimates: " + DashboardIT.NAME);
            assertThat(page.locator(".methods").innerText())
                    .contains(
                            "given as W",
                            "plain mean",
                            "SHELF took the lengths of OCEAN",
                            "the total Shelf only, which is SHELF");
            assertThat(page.locator(".answer").first().innerText())
                    .contains("the total Shelf only, which leaves out OCEAN");
            assertThat(page.waitForDownload(() -> page.getByLabel("Download Map of leg 2 as CSV")
                                    .click())
                            .path())
                    .content(UTF_8)
                    .contains("\"track\",\"'=cmd()\"");
            assertThat(browser.errors).isEmpty();
        }
    }
}
