package io.krillstream.ingest.formats;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that cannot be accepted, with its problems by row and column. */
public final class RefusedFileException extends Exception {
    private final String file;
    private final transient List<Problem> problems;
    private final long total;
    private final transient Diagnosis diagnosis;
    private final boolean empty;

    /**
     * How far a refused file was understood.
     *
     * @param columns for each heading of its table, what it was taken as
     * @param draftMapping a mapping to edit, as JSON; null where none could help
     */
    public record Diagnosis(
            Map<String, String> columns, @Nullable String draftMapping) {
        /** For a file that was not understood at all. */
        public static final Diagnosis NONE = new Diagnosis(Map.of(), null);
    }

    /** A refusal that lists {@code problems} out of {@code total}. */
    public RefusedFileException(String file, List<Problem> problems, long total) {
        this(
                file,
                problems,
                total,
                Stream.concat(
                                problems.stream().map(problem -> problem.describe(file)),
                                total > problems.size()
                                        ? Stream.of("and " + (total - problems.size()) + " more")
                                        : Stream.empty())
                        .toList(),
                Diagnosis.NONE,
                false);
    }

    /** A refusal whose message sums its problems up in these lines. */
    public RefusedFileException(
            String file, List<Problem> problems, long total, List<String> lines, Diagnosis diagnosis, boolean empty) {
        super(file + " was refused, with " + Words.count(total, "problem") + ":\n  " + String.join("\n  ", lines));
        this.file = file;
        this.problems = List.copyOf(problems);
        this.total = total;
        this.diagnosis = diagnosis;
        this.empty = empty;
    }

    /** What each column was taken for, and a mapping to start from. */
    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** The name of the file. */
    public String file() {
        return file;
    }

    /** The first hundred problems. */
    public List<Problem> problems() {
        return problems;
    }

    /** The number of problems in all. */
    public long total() {
        return total;
    }

    /** Whether all that is wrong is that the file holds no records, as one that has only been begun does. */
    public boolean isEmptyFile() {
        return empty;
    }
}
