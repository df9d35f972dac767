package io.krillstream.ingest.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.krillstream.access.Caller;
import io.krillstream.ingest.formats.ReadOptions;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What ingest makes of a request before it reads a file or touches the database. */
class RequestRulesTest {
    private record Config(int uploadsPerMinute, Optional<Set<String>> otherEstimators) implements IngestConfig {}

    private static final Config CONFIG = new Config(2, Optional.empty());

    @Test
    void parametersOverrideTheMapping() {
        UploadOptions options =
                new UploadOptions(null, null, " S ", null, null, "CM", "{\"survey\": \"other\", \"leg\": \"1\"}", null);
        assertThat(options.readOptions(Map.of()))
                .isEqualTo(ReadOptions.parse("{\"survey\": \"S\", \"leg\": \"1\", \"lengthUnit\": \"cm\"}"));
    }

    @Test
    void anOptionIsAParameterOfItsOwnOrAWordOfTheOptions() {
        ReadOptions expected = ReadOptions.parse(
                "{\"species\": \"KRI\", \"dateOrder\": \"mdy\", \"fillGaps\": true, \"ignore\": [\"Net no\", \"x\"]}");
        assertThat(new UploadOptions(null, null, null, null, null, null, null, null)
                        .readOptions(Map.of(
                                "species",
                                List.of("KRI"),
                                "date-order",
                                List.of("mdy"),
                                "fillGaps",
                                List.of(""),
                                "ignore",
                                List.of("Net no", "x"))))
                .isEqualTo(expected);
        assertThat(new UploadOptions(
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                "--species KRI --date-order=mdy --fill-gaps --ignore \"Net no\" --ignore x")
                        .readOptions(Map.of()))
                .isEqualTo(expected);
    }

    @Test
    void badParameterIsRefusedByName() {
        assertThatExceptionOfType(BadRequestException.class)
                .isThrownBy(
                        () -> new UploadOptions(null, null, null, null, null, "inch", null, null).readOptions(Map.of()))
                .withMessage("lengthUnit: expected mm or cm");
        assertThatExceptionOfType(BadRequestException.class)
                .isThrownBy(new UploadOptions(" ", null, null, null, null, null, null, null)::id)
                .withMessage("Idempotency-Key: a name cannot be empty");
    }

    @Test
    void oneCallersUploadsDoNotCountAgainstAnothers() {
        UploadLimit limit = new UploadLimit(CONFIG);
        Caller busy = new Caller("busy", Set.of(), false);
        limit.take(busy);
        limit.take(busy);

        assertThatExceptionOfType(WebApplicationException.class)
                .isThrownBy(() -> limit.take(busy))
                .matches(refusal -> refusal.getResponse().getStatus() == 429);
        assertThatNoException().isThrownBy(() -> limit.take(new Caller("quiet", Set.of(), false)));
    }

    @Test
    void changeJoinsAValidTraceAndElseStartsOne() {
        String valid = "00-" + "a".repeat(32) + "-" + "b".repeat(16) + "-00";
        String allZero = "00-" + "0".repeat(32) + "-" + "b".repeat(16) + "-01";

        assertThat(CurrentCaller.traceOf(valid)).isEqualTo(valid);
        assertThat(CurrentCaller.traceOf(allZero)).isNotEqualTo(allZero);
        assertThat(CurrentCaller.traceOf(null)).matches("00-[0-9a-f]{32}-[0-9a-f]{16}-01");
    }
}
