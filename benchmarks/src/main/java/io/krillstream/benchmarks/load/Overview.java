package io.krillstream.benchmarks.load;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.krillstream.benchmarks.output.Rows;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hipparchus.stat.StatUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the dashboard with many simulated surveys. Few replicates make them quick to fit, and no smaller. */
@Command(
        name = "overview",
        description =
                "The overview's time to load in Chromium, and the dashboard's heap, with 20 surveys and with 500.")
public final class Overview implements Callable<Integer> {
    private static final int WARMING_LOADS = 20;
    private static final int LOADS = 21;
    private static final int REPLICATES = 20;

    // The page's own clock, from the start of its navigation until the rows have figures.
    private static final String LOADED = """
        window.loaded = new Promise((resolve) => new MutationObserver(() => {
          if (document.querySelector('.glance tbody td a')) requestAnimationFrame(() => resolve(performance.now()));
        }).observe(document, { childList: true, subtree: true }));""";

    @Option(names = "--surveys", split = ",", defaultValue = "20,500", description = "Default: ${DEFAULT-VALUE}.")
    private List<Integer> counts = new ArrayList<>();

    @Option(names = "--chromium", description = "Default: ${DEFAULT-VALUE}.")
    private Path chromium = Path.of("/usr/bin/chromium");

    @Override
    public Integer call() throws Exception {
        SettingsSections sections = SettingsSections.installed();
        Settings quick = sections.within(Scope.SURVEY, sections.withReplicates(Settings.DEFAULTS, REPLICATES));
        try (LoadedStack stack = new LoadedStack()) {
            Memory dashboard = stack.memoryOf("dashboard");
            int stored = 0;
            double first = 0;
            for (int count : counts) {
                List<TidyTable> tables = new ArrayList<>();
                for (; stored < count; stored++) {
                    stack.server().set("S" + stored, quick);
                    tables.addAll(Voyage.named("S" + stored).start());
                }
                stack.estimate(tables);
                double millis = medianMillis(stack.server().address());
                first = first == 0 ? millis : first;
                Rows.print(
                        "%d surveys, %d results: %.0f ms, %.2f times the first; the dashboard's live heap is %.0f MB",
                        count, stack.soundResults().size(), millis, millis / first, dashboard.liveHeapMb());
            }
        }
        return 0;
    }

    /** Each load is in a new context, with nothing cached. */
    private double medianMillis(URI address) {
        try (Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
            Browser browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
            double[] millis = new double[WARMING_LOADS + LOADS];
            for (int i = 0; i < millis.length; i++) {
                try (Page page = browser.newPage()) {
                    page.addInitScript(LOADED);
                    page.navigate(address.toString());
                    millis[i] = ((Number) requireNonNull(page.evaluate("window.loaded"))).doubleValue();
                }
            }
            return StatUtils.percentile(millis, WARMING_LOADS, LOADS, 50);
        }
    }
}
