package io.krillstream.ingest.formats;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.upload.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The problems and warnings of one file, kept to a size that a person can read. */
final class Findings {
    private static final int MAX_PROBLEMS = 100;
    private static final int MAX_SHOWN_CHARACTERS = 60;

    private record Repeated(Problem first, long times) {}

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Repeated> warnings = new LinkedHashMap<>();
    private long total;

    Findings(String file) {
        this.file = file;
    }

    /** A cell's text, safe to print on one line. */
    static String shown(String text) {
        String start = text.length() > MAX_SHOWN_CHARACTERS ? text.substring(0, MAX_SHOWN_CHARACTERS) + "..." : text;
        return start.replaceAll("\\p{Cc}", "?");
    }

    void problem(Problem problem) {
        if (total++ < MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    /** Records a problem after which reading cannot go on. */
    RefusedFileException stop(@Nullable Long row, String message) {
        problem(new Problem(row, null, null, message));
        return refusal();
    }

    void refuseIfAny() throws RefusedFileException {
        if (total > 0) {
            throw refusal();
        }
    }

    /** Of the warnings with one code, the first is shown and the rest are counted. */
    void warn(String code, Problem doubt) {
        warnings.merge(code, new Repeated(doubt, 1), (seen, next) -> new Repeated(seen.first(), seen.times() + 1));
    }

    List<Warning> warnings() {
        List<Warning> list = new ArrayList<>();
        warnings.forEach((code, repeated) -> list.add(new Warning(
                code,
                repeated.first().describe(file)
                        + (repeated.times() > 1 ? " (and " + (repeated.times() - 1) + " more like it)" : ""))));
        return list;
    }

    private RefusedFileException refusal() {
        problems.sort(Comparator.comparing(Problem::row, Comparator.nullsFirst(Comparator.naturalOrder())));
        return new RefusedFileException(file, problems, total);
    }
}
