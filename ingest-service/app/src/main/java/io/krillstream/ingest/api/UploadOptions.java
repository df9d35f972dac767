package io.krillstream.ingest.api;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import jakarta.ws.rs.BadRequestException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a request says about its file. */
public record UploadOptions(
        @RestHeader("Idempotency-Key")
        @Parameter(description = "An id for this upload, under which it can be retried safely")
        @Nullable
        String key,

        @RestQuery @Parameter(description = "What to call the file in messages") @Nullable
        String name,

        @RestQuery @Parameter(description = "For a file with no survey column") @Nullable
        String survey,

        @RestQuery @Parameter(description = "For a file with no stratum column") @Nullable
        String stratum,

        @RestQuery @Parameter(description = "For a file with no leg column") @Nullable
        String leg,

        @RestQuery @Parameter(description = "mm or cm") @Nullable
        String lengthUnit,

        @RestQuery @Parameter(description = "A mapping, as JSON. The other parameters override it") @Nullable
        String mapping,

        @RestQuery
        @Parameter(
                description =
                        "Options as a message gives them, such as --species KRI. Each is also a parameter of its own: species=KRI")
        @Nullable
        String options) {
    // These are read above.
    private static final Set<String> OWN = Set.of("survey", "stratum", "leg", "lengthUnit");

    String id() {
        return key == null ? UUID.randomUUID().toString() : RequestNames.name("Idempotency-Key", key);
    }

    String fileName(String otherwise) {
        return RequestNames.name("name", requireNonNullElse(name, otherwise));
    }

    /** Takes all the parameters of the query, among which any option may be. */
    ReadOptions readOptions(Map<String, List<String>> query) {
        try {
            ReadOptions read = (mapping == null ? ReadOptions.NONE : ReadOptions.parse(mapping))
                    .with("survey", RequestNames.optionalName("survey", survey))
                    .with("stratum", RequestNames.optionalName("stratum", stratum))
                    .with("leg", RequestNames.optionalName("leg", leg))
                    .with("lengthUnit", unit());
            for (Map.Entry<String, List<String>> parameter : query.entrySet()) {
                Optional<FileOption> option =
                        FileOption.named(parameter.getKey()).filter(any -> !OWN.contains(parameter.getKey()));
                for (String value : option.isPresent() ? parameter.getValue() : List.<String>of()) {
                    read = option.orElseThrow().apply(read, value);
                }
            }
            return options == null ? read : FileOption.applyAll(read, options);
        } catch (IllegalArgumentException e) {
            throw new BadRequestException(e.getMessage(), e);
        }
    }

    private @Nullable LengthUnit unit() {
        return lengthUnit == null
                ? null
                : Arrays.stream(LengthUnit.values())
                        .filter(unit -> unit.name().equalsIgnoreCase(lengthUnit))
                        .findAny()
                        .orElseThrow(() -> new BadRequestException("lengthUnit: expected mm or cm"));
    }
}
