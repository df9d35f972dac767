package io.krillstream.recruitment.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.internal.series.GrymRecruitment;
import io.krillstream.recruitment.model.internal.series.SeriesMembers;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Series of simulated surveys. */
class RecruitmentSeriesTest {
    private static final Settings QUICK =
            Settings.DEFAULTS.with("recruitment", "replicates", 20).with("recruitment", "starts", 4);
    private static final String KIND = "recruitment-series";

    /** @param count of hauls, which is also the seed */
    private static List<SurveyRecord> leg(String survey, String leg, String date, int count, double recruits) {
        double rest = 1 - recruits;
        return SimulatedHauls.hauls("A", count, meanMm -> 2.5, recruits, 0.4 * rest, 0.3 * rest, 0.2 * rest, 0.1 * rest)
                .stream()
                .map(Haul.class::cast)
                .<SurveyRecord>map(haul -> new Haul(
                        survey,
                        "A",
                        leg,
                        haul.haul(),
                        date == null ? null : LocalDate.parse(date),
                        null,
                        haul.volumeM3(),
                        null,
                        haul.trawlType(),
                        haul.measurements()))
                .toList();
    }

    private static Result series(Settings settings, List<List<SurveyRecord>> legs) {
        List<Survey> surveys = new ArrayList<>();
        legs.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(record -> ((Haul) record).survey()))
                .forEach((name, records) -> surveys.add(Survey.of(name, records)));
        SurveyArchive archive = new SurveyArchive(new RecruitmentEstimator(), surveys, settings, 1, result -> {});
        return SynthesisRun.of(new RecruitmentSeries(), archive, settings).result(0, 1);
    }

    private static SeriesMembers.Leg member(
            String season, int hauls, double proportion, double error, String... doubts) {
        return new SeriesMembers.Leg("S" + season, null, season, hauls, 1, proportion, error, null, List.of(doubts));
    }

    private static Outcome.Estimated<SeriesEstimate> pooled(SeriesMembers.Leg... members) {
        return (Outcome.Estimated<SeriesEstimate>) new RecruitmentSeries()
                .estimate(new SeriesMembers(List.of(members), List.of()), SeriesSettings.DEFAULTS, new Bootstrap(1, 1));
    }

    @Test
    void undatedLegHasTheSeasonOfItsMonthAndYear() {
        Result result =
                series(QUICK, List.of(leg("S2020", "Jan 2020", null, 6, 0.2), leg("S2020", "Dec 2020", null, 7, 0.5)));

        assertThat(result.estimateAs(SeriesEstimate.class).surveys())
                .extracting(SeriesEstimate.Entry::season)
                .containsExactly("2019/20", "2020/21");
    }

    @Test
    void seasonHasOneValueFromAllItsLegsAndShipsInOrderOfTime() {
        Result result = series(
                QUICK,
                List.of(
                        leg("Ship A", "1", "2020-12-28", 6, 0.2),
                        leg("Ship A", "2", "2021-01-20", 12, 0.5),
                        leg("Ship B", "1", "2021-01-10", 7, 0.1),
                        leg("Ship C", "1", "2019-01-10", 8, 0.7)));
        SeriesEstimate series = result.estimateAs(SeriesEstimate.class);

        assertThat(series.surveys())
                .extracting(SeriesEstimate.Entry::season, SeriesEstimate.Entry::survey)
                .containsExactly(tuple("2018/19", "Ship C"), tuple("2020/21", "Ship A + Ship B"));
        assertThat(series.surveys().get(1).proportion()).isCloseTo((6 * 0.2 + 12 * 0.5 + 7 * 0.1) / 25, within(0.04));
        assertThat(series.otherAge().mean()).isCloseTo(0.4, within(0.04));
        assertThat(result.headlines())
                .extracting(Headline::label)
                .contains("unweighted mean R(1)", "unweighted mean R(2)");
        GrymRecruitment grym =
                ((Outcome.Estimated<GrymRecruitment>) GrymRecruitment.from(List.of(result), false)).estimate();
        assertThat(grym.recruitAge()).isEqualTo(2);
        assertThat(grym.pooled()).isEqualTo(series.otherAge());
    }

    @Test
    void oneSurveyWhoseLegsAreYearsGivesASeasonForEachAndALegCanBeChosen() {
        List<List<SurveyRecord>> legs = List.of(
                leg("Monitoring", "1", "2020-01-20", 6, 0.2),
                leg("Monitoring", "2", "2021-01-20", 7, 0.5),
                leg("Other", "2", "2022-01-20", 8, 0.7));

        assertThat(series(QUICK, legs).estimateAs(SeriesEstimate.class).surveys())
                .hasSize(3);
        assertThat(series(QUICK.with(KIND, "leg", "2"), legs)
                        .estimateAs(SeriesEstimate.class)
                        .surveys())
                .extracting(SeriesEstimate.Entry::season)
                .containsExactly("2020/21", "2021/22");
    }

    @Test
    void copiesAndSimulatedSurveysAreLeftOutAndUnknownSeasonsDoubted() {
        Result result = series(
                QUICK,
                List.of(
                        leg("North", "1", null, 6, 0.2),
                        leg("North again", "1", null, 6, 0.2),
                        leg("South", "1", null, 7, 0.5),
                        leg("SIMULATED", "1", "2022-01-20", 8, 0.7)));

        assertThat(result.estimateAs(SeriesEstimate.class).leftOut())
                .containsExactly(
                        new SeriesEstimate.LeftOut("North again", "leg 1: its hauls are a copy of those of North"),
                        new SeriesEstimate.LeftOut("SIMULATED", "leg 1: it is simulated, and other surveys are real"));
        assertThat(result.doubtsOf("unweighted.mean")).containsExactly("season_assumed");
    }

    @Test
    void doubtDropsNoSeasonAndReachesTheMeanOfItsAge() {
        Outcome.Estimated<SeriesEstimate> series =
                pooled(member("1", 5, 0.2, 0.1), member("2", 5, 0.9, 0.1, "age_ambiguous"));

        assertThat(series.estimate().unweighted().mean()).isCloseTo(0.55, within(1e-12));
        assertThat(series.warnings())
                .singleElement()
                .matches(warning ->
                        warning.isDoubt() && warning.bearsOn("unweighted.mean") && !warning.bearsOn("otherAge.mean"));
    }

    @Test
    void errorsOfLegsAddInQuadratureAndTheVarianceIsAlsoGivenNetOfThem() {
        SeriesEstimate series = pooled(member("1", 30, 0.1, 0.04), member("1", 10, 0.5, 0.16), member("2", 5, 0.4, 0.1))
                .estimate();

        assertThat(series.surveys().get(0).proportion()).isCloseTo(0.2, within(1e-12));
        assertThat(series.surveys().get(0).standardError()).isCloseTo(0.05, within(1e-12));
        assertThat(series.netVariance()).isCloseTo(0.02 - (0.0025 + 0.01) / 2, within(1e-12));
    }

    @Test
    void weightedMeanThatOneFailedYearSwampsIsWithheld() {
        Outcome.Estimated<SeriesEstimate> series =
                pooled(member("1", 5, 1e-6, 1e-6), member("2", 5, 0.4, 0.1), member("3", 5, 0.6, 0.1));

        assertThat(series.estimate().weighted()).isNull();
        assertThat(series.headlines())
                .filteredOn(headline -> headline.name().startsWith("weighted"))
                .extracting(Headline::withheld)
                .containsExactly("the weights take the mean far from that of most seasons");
    }
}
