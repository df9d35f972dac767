package io.krillstream.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.Margin;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page in the system's Chromium, with what it has logged and asked for. */
public final class Browsing implements AutoCloseable {
    public static final int WIDTH = 1366;
    public static final int HEIGHT = 768;
    private static final int PHONE_WIDTH = 375;
    private static final int MAX_TABS = 300;

    public final List<String> errors = new CopyOnWriteArrayList<>();
    public final List<String> requests = new CopyOnWriteArrayList<>();
    public final Page page;
    private final Playwright playwright;

    public Browsing() {
        Path chromium = chromium();
        this.playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Browser browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--disable-gpu", "--disable-smooth-scrolling")));
        this.page = browser.newContext(new Browser.NewContextOptions().setViewportSize(WIDTH, HEIGHT))
                .newPage();
        page.setDefaultTimeout(90_000);
        page.onConsoleMessage(
                message -> errors.addAll(message.type().equals("error") ? List.of(message.text()) : List.of()));
        page.onPageError(errors::add);
        page.onDialog(dialog -> {
            errors.add("a script ran: " + dialog.message());
            dialog.dismiss();
        });
        page.onRequest(request -> requests.add(request.url()));
    }

    /** Reaches a control by the Tab key alone. */
    public void tabTo(Locator control) {
        control.waitFor();
        // To find a control by its role takes far longer than a key press, so it is found again only if it is redrawn.
        ElementHandle target = control.elementHandle();
        for (int i = 0; i < MAX_TABS; i++) {
            Object state = target.evaluate("it => !it.isConnected ? 'gone' : it === document.activeElement");
            if (state.equals(true)) {
                break;
            } else if (state.equals("gone")) {
                target = control.elementHandle();
            } else {
                page.keyboard().press("Tab");
            }
        }
        assertThat(control.evaluate("it => it === document.activeElement"))
                .as("Tab reaches %s", control)
                .isEqualTo(true);
    }

    /** Works a control by the keyboard alone. */
    public void press(Locator control) {
        tabTo(control);
        page.keyboard().press("Enter");
    }

    /** The view has no fault that axe-core calls serious, and fits a phone's width. */
    public void assertUsable() {
        assertThat(new AxeBuilder(page).analyze().getViolations())
                .filteredOn(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                .extracting(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                .as(page.url())
                .isEmpty();
        page.setViewportSize(PHONE_WIDTH, HEIGHT);
        page.waitForFunction("() => document.documentElement.scrollWidth <= innerWidth");
        page.setViewportSize(WIDTH, HEIGHT);
    }

    /** The pages that the view prints to, on A4 with a browser's usual margins. */
    public long printedPages() {
        byte[] pdf = page.pdf(new Page.PdfOptions()
                .setFormat("A4")
                .setMargin(new Margin()
                        .setTop("1cm")
                        .setBottom("1cm")
                        .setLeft("1cm")
                        .setRight("1cm")));
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    public static Path chromium() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as("Chromium, which CI requires").isPresent();
        }
        assumeTrue(found.isPresent(), "there is no Chromium on the PATH, so the browser tests are skipped");
        return found.get();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
