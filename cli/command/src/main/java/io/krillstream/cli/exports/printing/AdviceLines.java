package io.krillstream.cli.exports.printing;

import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.List;

/** Advice on what to sample next, as a sentence for each survey and kind of estimate. */
final class AdviceLines {
    private AdviceLines() {}

    /** @param kinds those whose advice is also spelt out place by place */
    static List<String> of(List<Result> advice, List<KindDescription<?>> kinds) {
        List<String> lines = new ArrayList<>(List.of("Advice"));
        for (Result result : advice.stream().sorted(Result.ORDER).toList()) {
            lines.add("  " + result.survey() + ", "
                    + result.kind().substring(0, result.kind().lastIndexOf('-')) + ": "
                    + (result.estimate() == null
                            ? result.reason()
                            : result.estimateAs(SamplingAdvice.class).summary()));
            for (KindDescription<?> kind : kinds) {
                if (kind.kind().equals(result.kind()) && result.estimate() != null) {
                    lines.addAll(DetailTable.lists(result, kind));
                    lines.add("");
                }
            }
        }
        return lines;
    }
}
