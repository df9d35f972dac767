package io.krillstream.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BrowserRequestsTest extends DashboardTestBase {
    @Test
    void pageMayRunOnlyItsOwnScripts() throws Exception {
        HttpResponse<String> page = get("/");

        assertThat(page.body()).contains("app.js");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("script-src 'self';");
        assertThat(page.headers().firstValue("X-Content-Type-Options")).contains("nosniff");
    }

    @Test
    void ingestGetsItsRoutesWithoutTheBrowsersCookie() throws Exception {
        assertThat(get("/api/surveys/S/hauls?leg=1", "Cookie", "session=1", "Idempotency-Key", "1")
                        .body())
                .startsWith("/api/surveys/S/hauls?leg=1 ")
                .containsIgnoringCase("Idempotency-Key")
                .doesNotContainIgnoringCase("Cookie");
        assertThat(get("/api/openapi?format=json").body()).startsWith("/q/openapi?format=json ");
    }

    @Test
    void refusalComesAs200OnlyWhenThePageAsks() throws Exception {
        HttpResponse<String> preferred = get("/api/uploads", "Prefer", "problems-as-200");

        assertThat(get("/api/uploads").statusCode()).isEqualTo(422);
        assertThat(preferred.statusCode()).isEqualTo(200);
        assertThat(preferred.headers().firstValue("Preference-Applied")).contains("problems-as-200");
    }
}
