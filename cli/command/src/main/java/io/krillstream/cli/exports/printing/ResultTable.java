package io.krillstream.cli.exports.printing;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of one kind, a row each, with a column for each headline figure. */
record ResultTable(String kind, List<Result> results) {

    record Line(List<String> cells, String note) {}

    List<String> lines() {
        List<String> figures = results.stream()
                .sorted(Comparator.comparingInt(result -> -result.headlines().size()))
                .flatMap(result -> result.headlines().stream())
                .map(ResultTable::heading)
                .distinct()
                .toList();
        boolean legs = results.stream().anyMatch(result -> result.leg() != null);
        List<Line> table = new ArrayList<>();
        table.add(new Line(
                Stream.concat(
                                legs ? Stream.of("survey", "stratum", "leg") : Stream.of("survey", "stratum"),
                                figures.stream())
                        .toList(),
                ""));
        List<String> kindsOfLimits = results.stream()
                .flatMap(result -> result.headlines().stream())
                .map(Headline::uncertainty)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        results.forEach(result -> table.add(line(result, legs, figures, kindsOfLimits)));

        List<String> lines = new ArrayList<>(List.of(title(kind)));
        table.forEach(line -> lines.add(aligned(line, table)));
        kindsOfLimits.forEach(limits -> lines.add("  Limits" + mark(limits, kindsOfLimits) + ": " + limits));
        lines.addAll(procedures());
        return lines;
    }

    /** An estimate may name the procedure that it followed. Where they differ, each says whose it is. */
    private List<String> procedures() {
        Map<String, List<String>> units = new LinkedHashMap<>();
        for (Result result : results) {
            Optional.ofNullable(result.estimate())
                    .map(estimate -> estimate.at("/procedure/inWords").textValue())
                    .ifPresent(words -> units.computeIfAbsent(words, any -> new ArrayList<>())
                            .add(result.survey() + " " + requireNonNullElse(result.stratum(), "(all)")
                                    + (result.leg() == null ? "" : " " + result.leg())));
        }
        return units.entrySet().stream()
                .map(each -> "  Procedure" + (units.size() > 1 ? " of " + Words.some(each.getValue()) : "") + ": "
                        + each.getKey())
                .toList();
    }

    /** A footnote's letter, where there is more than one kind of limits. */
    private static String mark(@Nullable String limits, List<String> kinds) {
        return limits == null || kinds.size() < 2 ? "" : " " + (char) ('a' + kinds.indexOf(limits));
    }

    private static Line line(Result result, boolean legs, List<String> figures, List<String> kindsOfLimits) {
        List<String> cells = new ArrayList<>(List.of(result.survey(), requireNonNullElse(result.stratum(), "(all)")));
        if (legs) {
            cells.add(requireNonNullElse(result.leg(), "-"));
        }
        if (result.status() != Status.ESTIMATED) {
            return new Line(cells, absence(result));
        }
        for (String figure : figures) {
            cells.add(result.headlines().stream()
                    .filter(headline -> heading(headline).equals(figure))
                    .map(headline -> figure(headline) + mark(headline.uncertainty(), kindsOfLimits))
                    .findFirst()
                    .orElse("-"));
        }
        String doubts = marks(result.warnings().stream()
                .filter(Warning::isDoubt)
                .map(doubt -> doubt.code() + scope(doubt, result))
                .distinct()
                .toList());
        return new Line(cells, (doubts + "  " + requireNonNullElse(result.whyAbsent(), "")).strip());
    }

    /** Names the figures of a doubt that bears only on some. */
    private static String scope(Warning doubt, Result result) {
        return result.headlines().stream()
                .filter(headline -> doubt.figures().contains(headline.name()))
                .map(Headline::label)
                .reduce((some, more) -> some + ", " + more)
                .map(labels -> " [" + labels + "]")
                .orElse("");
    }

    /** Each code with a space and an exclamation mark before it. */
    static String marks(List<String> doubts) {
        return doubts.stream().map(code -> " !" + code).collect(Collectors.joining());
    }

    static String title(String kind) {
        return kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1).replace('-', ' ');
    }

    static String absence(Result result) {
        return result.status().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + result.reason();
    }

    static String aligned(Line line, List<Line> table) {
        StringBuilder text = new StringBuilder("  ");
        for (int i = 0; i < line.cells().size(); i++) {
            int column = i;
            int width = table.stream()
                    .filter(other -> other.cells().size() > column)
                    .mapToInt(other -> other.cells().get(column).length())
                    .max()
                    .orElse(0);
            text.append(line.cells().get(i))
                    .append(" ".repeat(width + 2 - line.cells().get(i).length()));
        }
        return text.append(line.note()).toString().stripTrailing();
    }

    static String heading(Headline headline) {
        return headline.label() + (headline.unit().isEmpty() ? "" : " (" + headline.unit() + ")");
    }

    static String figure(Headline headline) {
        if (headline.value() == null) {
            return "withheld";
        }
        Limits limits = headline.limits();
        return Words.figure(headline.value())
                + (limits == null
                        ? ""
                        : " (" + Words.figure(limits.lower()) + " to " + Words.figure(limits.upper()) + ")");
    }
}
