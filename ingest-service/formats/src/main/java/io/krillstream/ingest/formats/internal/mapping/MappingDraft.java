package io.krillstream.ingest.formats.internal.mapping;

import static io.krillstream.ingest.formats.internal.mapping.MappingRules.BLANK;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.internal.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mapping for the user to finish: the options and columns so far, with a blank for each question. */
public final class MappingDraft {

    private static final Pattern ADVICE = Pattern.compile("--([a-z-]+)(?: \"?(\\w+)=)?");

    private final ReadOptions options;
    private final Map<String, Object> suggested = new LinkedHashMap<>();
    private Supplier<Map<String, String>> meanings = Map::of;
    private Map<String, String> columns = Map.of();

    public MappingDraft(ReadOptions options) {
        this.options = options;
    }

    /** A place for the user to fill in. */
    public static String blank(String hint) {
        return BLANK + hint;
    }

    /**
     * Notes the table that is being read.
     *
     * @param meanings for each of its headings, what it is taken as
     * @param columns for each of our columns, the heading that was found for it
     */
    public void table(Supplier<Map<String, String>> meanings, Map<String, String> columns) {
        this.meanings = meanings;
        this.columns = columns;
    }

    public void suggest(String key, Object value) {
        suggested.put(key, value);
    }

    /** The first option that a problem advises gets a blank. */
    public RefusedFileException.Diagnosis diagnosis(List<Problem> problems) {
        ObjectNode draft = Json.MAPPER.valueToTree(options);
        ObjectNode unset = Json.MAPPER.valueToTree(ReadOptions.NONE);
        unset.properties().stream()
                .filter(field -> field.getValue().equals(draft.get(field.getKey())))
                .forEach(field -> draft.remove(field.getKey()));
        suggested.forEach((key, value) -> draft.set(key, Json.MAPPER.valueToTree(value)));
        columns.forEach((ours, theirs) -> draft.withObjectProperty("columns").put(ours, theirs));
        for (Problem problem : problems) {
            Matcher advice = ADVICE.matcher(problem.message());
            if (advice.find()) {
                FileOption.named(advice.group(1)).ifPresent(option -> leaveBlank(draft, option, advice.group(2)));
            }
        }
        return new RefusedFileException.Diagnosis(meanings.get(), draft.isEmpty() ? null : draft.toPrettyString());
    }

    private static void leaveBlank(ObjectNode draft, FileOption option, @Nullable String column) {
        switch (option) {
            case COLUMN -> {
                if (column != null) {
                    draft.withObjectProperty("columns")
                            .put(column, BLANK + "a heading or a column's number, or a list of them");
                }
            }
            case IGNORE -> draft.withArrayProperty("ignore");
            case CARAPACE ->
                draft.withObjectProperty("carapace")
                        .putObject("all")
                        .put("interceptMm", BLANK + "a number")
                        .put("slope", BLANK + "a number");
            default -> draft.put(option.key(), BLANK + (option.takes().isEmpty() ? "true or false" : option.takes()));
        }
    }
}
