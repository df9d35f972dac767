package io.krillstream.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Timeout;

/** What the tests of the running application share. It starts once, so each test uses surveys of its own. */
@QuarkusTestResource(FakeIngest.class)
@Timeout(60)
public abstract class DashboardTestBase {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Inject
    protected FakeBroker broker;

    @TestHTTPResource
    URI address;

    protected HttpResponse<String> get(String path, String... headers) throws Exception {
        return get(path, HttpResponse.BodyHandlers.ofString(), headers);
    }

    protected <T> HttpResponse<T> get(String path, HttpResponse.BodyHandler<T> body, String... headers)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path));
        return HTTP.send((headers.length == 0 ? request : request.headers(headers)).build(), body);
    }

    protected JsonNode json(String path) throws Exception {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Json.read(response.body(), JsonNode.class);
    }
}
