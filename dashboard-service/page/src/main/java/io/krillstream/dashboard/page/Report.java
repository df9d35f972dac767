package io.krillstream.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Makes one HTML file that holds the results, the page's own drawing code, and ECharts. */
public final class Report {
    private static final String PAGE = "/META-INF/resources/page/";
    private static final String ECHARTS = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";
    private static final List<String> STYLES = List.of("base", "results", "survey", "report");
    private static final String BUNDLE = "report.bundle.js";

    private record Data(List<ResultWithFacts> results, List<SurveyOutline> outlines, List<Change> changes) {}

    private Report() {}

    /**
     * The report as HTML.
     *
     * @param changes for a report on one stored survey, at least its last change and all that leave a sample out
     */
    public static String html(List<Result> results, List<SurveyOutline> outlines, List<Change> changes) {
        Data data = new Data(results.stream().map(ResultWithFacts::of).toList(), outlines, changes);
        String library = script(ECHARTS);
        String code = script(BUNDLE);
        return """
                <!doctype html>
                <html lang="en" class="report">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; script-src '%s' '%s'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'">
                <title>Krill survey estimates</title>
                <link rel="icon" href="data:,">
                <style>%s</style>
                <main><noscript>This report is drawn by JavaScript. The same numbers are in results.csv.</noscript></main>
                <script id="data" type="application/json">%s</script>
                <script id="land" type="application/json">%s</script>
                <script>%s</script>
                <script type="module">%s</script>
                </html>
                """.formatted(
                        digest(library),
                        digest(code),
                        STYLES.stream()
                                .map(name -> resource(PAGE + "style/" + name + ".css"))
                                .collect(Collectors.joining()),
                        Json.write(data).replace("<", "\\u003c"),
                        resource(PAGE + "map/land.json").replace("<", "\\u003c"),
                        library,
                        code);
    }

    /** Browsers normalise a script's line ends before they check its digest. */
    private static String script(String name) {
        return resource(name).replaceAll("\r\n?", "\n");
    }

    private static String digest(String script) {
        byte[] digest = HexFormat.of().parseHex(Json.digestOfBytes(script.getBytes(UTF_8)));
        return "sha256-" + Base64.getEncoder().encodeToString(digest);
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
