package io.krillstream.ingest.formats.internal.text;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.mapping.MappingDraft;
import io.krillstream.survey.Names;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The problems and warnings of one file. Only those of the earliest rows are kept. */
public final class Findings {
    public static final int MAX_WARNINGS = 1000;

    private static final int MAX_PROBLEMS = 100;
    private static final int MAX_SHOWN_CHARACTERS = 60;
    private static final int ROWS_NAMED = 5;

    /** Counts messages, and keeps the earliest. */
    private final class Earliest {
        private final int most;
        private final List<Problem> kept = new ArrayList<>();
        private long total;

        Earliest(int most) {
            this.most = most;
        }

        void add(Problem problem) {
            total++;
            kept.add(new Problem(sheet, problem.row(), problem.column(), problem.value(), problem.message()));
            if (kept.size() > 2 * most) {
                kept.subList(first().size(), kept.size()).clear();
            }
        }

        List<Problem> first() {
            kept.sort(inFileOrder);
            return List.copyOf(kept.subList(0, Math.min(most, kept.size())));
        }

        /** A line for each of the first messages. The last line counts the rest, and gives their first rows. */
        List<String> lines(int shown) {
            List<Problem> first = first();
            List<String> lines = first.stream()
                    .limit(shown)
                    .map(each -> each.describe(file))
                    .collect(Collectors.toCollection(ArrayList::new));
            long rest = total - lines.size();
            if (rest > 0) {
                Problem last = first.get(lines.size() - 1);
                List<String> rows = first.stream()
                        .skip(lines.size())
                        .filter(each -> each.row() != null
                                && !each.row().equals(last.row())
                                && Objects.equals(each.sheet(), last.sheet()))
                        .map(each -> String.valueOf(each.row()))
                        .distinct()
                        .limit(ROWS_NAMED)
                        .toList();
                String where = rows.isEmpty()
                        ? ""
                        : (rest > rows.size() ? ", first in row" : ", in row")
                                + (rows.size() > 1 ? "s " : " ")
                                + String.join(", ", rows);
                lines.set(
                        lines.size() - 1,
                        lines.get(lines.size() - 1) + " (and " + rest + " more like it" + where + ")");
            }
            return lines;
        }
    }

    private final String file;
    private final MappingDraft draft;
    private final List<@Nullable String> sheets = new ArrayList<>();
    private final Comparator<Problem> inFileOrder = Comparator.<Problem>comparingInt(
                    problem -> sheets.indexOf(problem.sheet()))
            .thenComparing(Problem::row, Comparator.nullsFirst(Comparator.naturalOrder()));
    private final Earliest problems = new Earliest(MAX_PROBLEMS);
    private final Map<String, Earliest> problemsByKind = new LinkedHashMap<>();
    private final Map<WarningCode, Earliest> warnings = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final List<String> titles = new ArrayList<>();
    private @Nullable String sheet;

    public Findings(String file, ReadOptions options) {
        this.file = file;
        this.draft = new MappingDraft(options);
    }

    /** Findings that are discarded, for a preliminary scan. The real reading reports them. */
    public static Findings unheard() {
        return new Findings("", ReadOptions.NONE);
    }

    /** A cell's text, safe to print on one line. */
    public static String shown(String text) {
        return shown(text, MAX_SHOWN_CHARACTERS);
    }

    private static String shown(String text, int most) {
        String start = text.length() > most ? text.substring(0, most) + "..." : text;
        return start.codePoints()
                .map(each ->
                        Character.isISOControl(each) || Character.getType(each) == Character.SURROGATE ? '?' : each)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Text as the value of an option in advice, quoted where it must be. */
    public static String quoted(String text) {
        return text.matches("[\\w.,=-]+")
                ? text
                : '"' + shown(text.replaceAll("[\"$`\\\\\\s]+", " "), Names.MAX_LENGTH) + '"';
    }

    /** What follows is about this sheet, or with null about the file as a whole. */
    public void enter(@Nullable String name) {
        sheet = name;
        sheets.add(name);
        titles.clear();
    }

    public void noteTitle(String title) {
        titles.add(title);
    }

    /** What is written around the table that is being read: its titles, and the name of its sheet. */
    public List<String> labels() {
        return Stream.concat(titles.stream(), Stream.ofNullable(sheet)).toList();
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public MappingDraft draft() {
        return draft;
    }

    public void problem(Problem problem) {
        problems.add(problem);
        String kind = problem.column() + " " + problem.kind();
        if (problemsByKind.size() < MAX_PROBLEMS || problemsByKind.containsKey(kind)) {
            problemsByKind
                    .computeIfAbsent(kind, any -> new Earliest(ROWS_NAMED + 1))
                    .add(problem);
        }
    }

    /** A problem with the whole file, or the whole sheet. */
    public void problem(String message) {
        problem(new Problem(null, null, null, message));
    }

    public void problem(long row, String message) {
        problem(new Problem(row, null, null, message));
    }

    public void ask(String subject, String message) {
        ask(subject, new Problem(null, null, null, message));
    }

    /** A problem that one option settles for the whole file, and that is said once. */
    public void ask(String subject, Problem problem) {
        if (asked.add(subject)) {
            problem(problem);
        }
    }

    /** Records a problem after which reading cannot go on. */
    public RefusedFileException stop(@Nullable Long row, String message) {
        problem(new Problem(row, null, null, message));
        return refusal(false);
    }

    /** Stops at a problem with the whole file, or the whole sheet. */
    public RefusedFileException stop(String message) {
        return stop(null, message);
    }

    /** Stops at a file that holds no records, as one that has only been begun does. */
    public RefusedFileException stopAsEmpty(String message) {
        problem(message);
        return refusal(problems.total == 1);
    }

    public long problemCount() {
        return problems.total;
    }

    public void refuseIfAny() throws RefusedFileException {
        if (problems.total > 0) {
            throw refusal(false);
        }
    }

    public void warn(WarningCode code, Problem problem) {
        warnings.computeIfAbsent(code, any -> new Earliest(MAX_WARNINGS)).add(problem);
    }

    public void warn(WarningCode code, long row, String message) {
        warn(code, new Problem(row, null, null, message));
    }

    /** A warning about the whole file, or the whole sheet. */
    public void note(WarningCode code, String message) {
        warn(code, new Problem(null, null, null, message));
    }

    /** The first few warnings of each code, with a count of the rest. */
    public List<Warning> warnings(int each) {
        return warnings.entrySet().stream()
                .flatMap(alike -> alike.getValue().lines(each).stream().map(alike.getKey()::warning))
                .toList();
    }

    /** The first of every kind is listed, however many of another kind come before it. */
    private RefusedFileException refusal(boolean empty) {
        List<Earliest> kinds = problemsByKind.values().stream()
                .sorted(Comparator.comparing(kind -> kind.first().get(0), inFileOrder))
                .toList();
        List<Problem> firstOfEach =
                kinds.stream().map(kind -> kind.first().get(0)).toList();
        List<String> lines =
                kinds.stream().map(kind -> kind.lines(1).get(0)).collect(Collectors.toCollection(ArrayList::new));
        long unsaid =
                problems.total - kinds.stream().mapToLong(kind -> kind.total).sum();
        if (unsaid > 0) {
            lines.add("and " + unsaid + " more");
        }
        List<Problem> listed = Stream.concat(firstOfEach.stream(), problems.first().stream())
                .distinct()
                .limit(MAX_PROBLEMS)
                .sorted(inFileOrder)
                .toList();
        return new RefusedFileException(file, listed, problems.total, lines, draft.diagnosis(firstOfEach), empty);
    }
}
