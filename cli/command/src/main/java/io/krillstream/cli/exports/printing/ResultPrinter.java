package io.krillstream.cli.exports.printing;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints results: as JSON, or as a table for each kind with the doubts and then the notes spelt out after it. */
public record ResultPrinter(Terminal terminal) {
    private static final int EXAMPLES_OF_A_WARNING = 3;

    /** Returns the exit code, which is 1 if a fit failed. */
    public int print(List<Result> results, boolean json) throws IOException {
        if (json) {
            terminal.out().println(OutputFile.json(results));
        } else {
            List<Result> advice =
                    results.stream().filter(ResultPrinter::isAdvice).toList();
            byKind(results).forEach((kind, ofKind) -> {
                terminal.out().println();
                lines(kind, ofKind, results.size() == 1).forEach(terminal.out()::println);
            });
            if (!advice.isEmpty()) {
                terminal.out().println();
                adviceLines(advice, advice.size() == results.size()).forEach(terminal.out()::println);
            }
        }
        spellOut(results, Warning.Kind.DOUBT);
        spellOut(results, Warning.Kind.NOTE);
        List<Result> failed = results.stream()
                .filter(result -> result.status() == Status.FAILED)
                .toList();
        failed.forEach(result -> terminal.say("krill: " + place(result) + ": " + result.reason()));
        return failed.isEmpty() ? 0 : 1;
    }

    /** Prints a server's results of some surveys. */
    public int print(Server server, Collection<String> surveys) throws IOException {
        return print(surveys.stream().map(server::results).flatMap(List::stream).toList(), false);
    }

    private static List<String> lines(String kind, List<Result> ofKind, boolean withLists) {
        Result first = ofKind.get(0);
        if (!first.unit().equals(Unit.ALL_SURVEYS)) {
            return new ResultTable(kind, ofKind).lines();
        }
        List<String> lines = new ArrayList<>(DetailTable.figures(first));
        if (withLists) {
            lines.addAll(DetailTable.lists(first));
        }
        return lines;
    }

    /** A sentence for each survey and kind of estimate. The lists spell the advice out place by place. */
    private static List<String> adviceLines(List<Result> advice, boolean withLists) {
        List<String> lines = new ArrayList<>(List.of("Advice"));
        for (Result result : advice.stream().sorted(Result.ORDER).toList()) {
            lines.add("  " + result.survey() + ", "
                    + result.kind().substring(0, result.kind().lastIndexOf('-')) + ": "
                    + (result.estimate() == null
                            ? result.reason()
                            : result.estimateAs(SamplingAdvice.class).summary())
                    + ResultTable.marks(result.doubtsOf("summary")));
            if (withLists && result.estimate() != null) {
                lines.addAll(DetailTable.lists(result));
                lines.add("");
            }
        }
        return lines;
    }

    private static Map<String, List<Result>> byKind(List<Result> results) {
        return results.stream()
                .filter(result -> !isAdvice(result))
                .sorted(Result.ORDER)
                .collect(Collectors.groupingBy(Result::kind, TreeMap::new, Collectors.toList()));
    }

    private static boolean isAdvice(Result result) {
        return AdviceKind.isAdvice(result.kind());
    }

    private void spellOut(List<Result> results, Warning.Kind kind) {
        Map<String, List<String>> byCode = new TreeMap<>();
        for (Result result : results) {
            for (Warning warning : result.warnings()) {
                if (warning.kind() == kind) {
                    byCode.computeIfAbsent(warning.code(), code -> new ArrayList<>())
                            .add(place(result) + ": " + warning.message());
                }
            }
        }
        if (!byCode.isEmpty()) {
            terminal.say("");
        }
        byCode.forEach((code, messages) -> {
            int shown = terminal.verbose() || messages.size() <= EXAMPLES_OF_A_WARNING ? messages.size() : 1;
            messages.subList(0, shown).forEach(message -> terminal.say(kind.word() + " " + code + ": " + message));
            if (shown < messages.size()) {
                terminal.say("  and " + (messages.size() - shown) + " more like it, which --verbose shows");
            }
        });
    }

    /** As in "biomass of S NORTH leg 2". */
    public static String place(Result result) {
        return result.unit().equals(Unit.ALL_SURVEYS)
                ? result.kind()
                : result.kind() + " of " + result.survey() + (result.stratum() == null ? "" : " " + result.stratum())
                        + (result.leg() == null ? "" : " leg " + result.leg());
    }
}
