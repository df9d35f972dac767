package io.krillstream.recruitment.model;

import io.krillstream.recruitment.model.internal.series.SeriesMembers;
import io.krillstream.recruitment.model.internal.series.SeriesPooling;
import io.krillstream.recruitment.model.internal.series.SurveyRecruitment;
import io.krillstream.recruitment.model.internal.tables.SeriesTables;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pools R over surveys. Each is represented by its first leg, with the bootstrap standard error. */
public final class RecruitmentSeries implements Synthesis<SeriesSettings, RecruitmentSeries.Surveys, SeriesEstimate> {
    /** One survey's R. {@code warnings} are the codes of its own result, and {@code doubts} those that are doubts. */
    public record Member(
            String survey,
            @Nullable String leg,
            @Nullable Integer recruitAge,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            List<String> warnings,
            List<String> doubts) {

        /** A member whose warnings are of their usual kinds. */
        public Member(
                String survey,
                @Nullable String leg,
                @Nullable Integer recruitAge,
                double proportion,
                @Nullable Double standardError,
                @Nullable Limits limits,
                List<String> warnings) {
            this(
                    survey,
                    leg,
                    recruitAge,
                    proportion,
                    standardError,
                    limits,
                    warnings,
                    warnings.stream()
                            .filter(code -> Warning.Kind.usualFor(code) == Warning.Kind.DOUBT)
                            .toList());
        }
    }

    /** The surveys to pool, and those that cannot be. */
    public record Surveys(List<Member> members, List<SeriesEstimate.LeftOut> leftOut) {}

    @Override
    public String kind() {
        return "recruitment-series";
    }

    @Override
    public SeriesSettings defaults() {
        return SeriesSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return SeriesTables.exported();
    }

    @Override
    public List<TableLayout> printedTables() {
        return SeriesTables.printed();
    }

    @Override
    public Optional<Surveys> inputs(Archive archive, SeriesSettings settings) {
        return SeriesMembers.from(archive, settings)
                .map(found -> new Surveys(
                        found.members().stream().map(RecruitmentSeries::member).toList(), found.leftOut()));
    }

    @Override
    public Outcome<SeriesEstimate> estimate(Surveys inputs, SeriesSettings settings, Bootstrap bootstrap) {
        List<SurveyRecruitment> members = inputs.members().stream()
                .map(RecruitmentSeries::surveyRecruitment)
                .toList();
        return SeriesPooling.estimate(new SeriesMembers(members, inputs.leftOut()), settings);
    }

    private static Member member(SurveyRecruitment each) {
        return new Member(
                each.survey(),
                each.leg(),
                each.recruitAge(),
                each.proportion(),
                each.standardError(),
                each.limits(),
                each.warningCodes(),
                each.doubts());
    }

    private static SurveyRecruitment surveyRecruitment(Member each) {
        return new SurveyRecruitment(
                each.survey(),
                each.leg(),
                each.recruitAge(),
                each.proportion(),
                each.standardError(),
                each.limits(),
                each.warnings(),
                each.doubts());
    }
}
