package io.krillstream.cli.exports.datapackage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The file {@code datapackage.json}. Everything under {@code krillstream} is our own. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Descriptor(
        String name, String title, String version, Instant created, Origin krillstream, List<Resource> resources) {
    public static final String FILE = "datapackage.json";

    /**
     * Where the package is from.
     *
     * @param exportedBy the version of Krillstream. Each result names the one that made it
     * @param records the resources that hold the records
     * @param resultsMadeAgain how many results the server no longer had, so that the export had to make them
     */
    public record Origin(
            String survey,
            long revision,
            String exportedBy,
            List<String> records,
            int resultsMadeAgain,
            List<Change> changes) {
        public Origin {
            Names.check(requireNonNull(survey, "survey"));
            records = List.copyOf(records);
            changes = changes == null ? List.of() : List.copyOf(changes);
        }
    }

    /** One file. Only a table has a schema. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Resource(
            String name,
            String path,
            String format,
            String mediatype,
            String encoding,
            long bytes,
            String hash,
            @Nullable Schema schema) {

        public Resource {
            Require.that(
                    path != null && path.matches("\\w[\\w.-]*"),
                    "a resource must be a file of the same folder, and not " + path);
        }

        static Resource of(String path, byte[] content, @Nullable Schema schema) {
            String format = path.substring(path.lastIndexOf('.') + 1);
            String mediatype = switch (format) {
                case "csv" -> "text/csv";
                case "geojson" -> "application/geo+json";
                default -> "application/json";
            };
            return new Resource(
                    path.replace('.', '-'), path, format, mediatype, "utf-8", content.length, hashOf(content), schema);
        }

        static String hashOf(byte[] content) {
            return "sha256:" + Json.digestOfBytes(content);
        }
    }

    /** A table's columns. */
    public record Schema(List<Field> fields) {
        static Schema of(TidyTable table) {
            return new Schema(IntStream.range(0, table.headings().size())
                    .mapToObj(column -> new Field(table.headings().get(column), typeOf(table, column)))
                    .toList());
        }

        private static String typeOf(TidyTable table, int column) {
            Set<String> types = new HashSet<>();
            for (List<@Nullable Object> row : table.rows()) {
                Optional.ofNullable(row.get(column)).map(Schema::typeOf).ifPresent(types::add);
            }
            return types.size() == 1 ? types.iterator().next() : "any";
        }

        private static String typeOf(Object cell) {
            if (cell instanceof Number) {
                return cell instanceof Double ? "number" : "integer";
            }
            return cell instanceof LocalDate ? "date" : cell instanceof Instant ? "datetime" : "string";
        }
    }

    /** A column's heading, and the type of its cells. */
    public record Field(String name, String type) {}

    public Descriptor {
        requireNonNull(krillstream, "it has no entry krillstream, so krill export survey did not write it");
        resources = List.copyOf(resources);
    }
}
