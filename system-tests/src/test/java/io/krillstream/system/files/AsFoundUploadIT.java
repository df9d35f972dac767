package io.krillstream.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.Servers;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an upload stores. The stack has no estimators, which would be busy with these surveys for minutes. */
@NeedsSharedData
@Tag("deep")
class AsFoundUploadIT {
    @TempDir
    Path folder;

    @Test
    void uploadStoresTheRecordsThatTheCommandExports() throws Exception {
        try (Servers servers = new Servers();
                LocalStack stack = servers.stack(folder.resolve("data"), 0)) {
            Server server = stack.start();
            for (AsFound file : AsFound.all()) {
                List<SurveyRecord> exported = file.read(folder).records();
                Receipt receipt = upload(server, file);
                assertThat(receipt.surveys().stream()
                                .mapToInt(each -> each.added() + each.replaced() + each.unchanged())
                                .sum())
                        .as(file.name())
                        .isEqualTo(exported.size());
                Set<SurveyRecord> stored = receipt.surveys().stream()
                        .flatMap(each -> server.records(each.survey()).records().stream())
                        .collect(Collectors.toSet());
                assertThat(exported).as(file.name()).allMatch(stored::contains);
            }
        }
    }

    private static Receipt upload(Server server, AsFound file) throws Exception {
        String query = "?name=" + URLEncoder.encode(file.name(), UTF_8)
                + (file.needsMapping() ? "&mapping=" : "&options=") + URLEncoder.encode(file.options(), UTF_8);
        HttpResponse<String> answer = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        HttpRequest.newBuilder(server.address().resolve("/api/uploads" + query))
                                .POST(HttpRequest.BodyPublishers.ofFile(Path.of(file.path())))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Json.read(answer.body(), Receipt.class);
    }
}
