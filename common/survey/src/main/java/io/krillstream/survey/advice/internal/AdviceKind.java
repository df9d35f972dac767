package io.krillstream.survey.advice.internal;

import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** The kind of result that holds an estimator's advice. */
public final class AdviceKind {
    /** Its settings stand in the estimator's own section, under {@code advice}, so it has no section. */
    public record NoSettings() {}

    private AdviceKind() {}

    public static String of(String estimator) {
        return estimator + "-advice";
    }

    public static boolean isAdvice(String kind) {
        return kind.endsWith(of(""));
    }

    public static KindDescription<SamplingAdvice> description(String estimator) {
        TableLayout exported = TableLayout.ofList(of(estimator), "estimates.places")
                .survey()
                .estimateColumn("estimate_stratum", "estimates.stratum")
                .estimateColumn("figure", "estimates.figure")
                .estimateColumn("cv", "estimates.cv")
                .estimateColumn("target_cv", "targetCv")
                .fields("stratum", "leg", "sample", "taken")
                .column("too_few", "tooFew")
                .column("variance_share", "varianceShare")
                .column("cv_with_one_more", "cvWithOneMore")
                .column("of_next_samples", "ofSamples")
                .column("more_for_target", "forTarget");
        TableLayout printed = TableLayout.ofList("places", "estimates.places")
                .estimateColumn("for stratum", "estimates.stratum")
                .estimateColumn("CV", "estimates.cv")
                .fields("sample", "stratum", "leg", "taken")
                .column("CV with one more", "cvWithOneMore")
                .column("of the next", "ofSamples")
                .column("for the target", "forTarget");
        return new KindDescription<>(
                of(estimator),
                Scope.SURVEY,
                new NoSettings(),
                SamplingAdvice.class,
                List.of(exported),
                List.of(printed));
    }
}
