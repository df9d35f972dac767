package io.krillstream.growth.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated legs of ten hauls, in which every krill grows by a known amount. */
class AwkwardGrowthTest {
    private static final double[] MEANS_MM = {24, 35, 44, 50};
    private static final LocalDate START = LocalDate.of(2020, 1, 10);

    /** Krill of the subgroup "fast" grow 2 mm more than the rest, if there is such a subgroup. */
    private record Leg(String name, Integer day, double recruits, double grownMm, boolean subgroups) {
        Leg(String name, Integer day, double recruits, double grownMm) {
            this(name, day, recruits, grownMm, false);
        }

        List<Haul> hauls(String survey) {
            Random random = new Random((survey + name).hashCode());
            return IntStream.range(0, 10)
                    .mapToObj(i -> new Haul(
                            survey,
                            "A",
                            name,
                            "H" + i,
                            day == null ? null : START.plusDays(day),
                            null,
                            null,
                            null,
                            TrawlType.ROUTINE,
                            Stream.generate(() -> krill(random)).limit(400).toList()))
                    .toList();
        }

        private Measurement krill(Random random) {
            int age = random.nextDouble() < recruits ? 0 : 1 + (int) (3 * Math.pow(random.nextDouble(), 1.3));
            boolean fast = subgroups && random.nextBoolean();
            double lengthMm = MEANS_MM[age] * random.nextGaussian(1, 0.065) + grownMm + (fast && grownMm > 0 ? 2 : 0);
            return new Measurement(
                    Math.rint(lengthMm), 1, null, null, null, subgroups ? (fast ? "fast" : "slow") : null, null);
        }
    }

    private static Settings settings(String json) {
        return Settings.parse(json.replace('\'', '"')).with("growth", "replicates", 40);
    }

    private static Result result(List<Haul> first, List<Haul> second, String settings) {
        return new Estimation<>(
                        new GrowthEstimator(),
                        Survey.of(
                                "S",
                                Stream.concat(first.stream(), second.stream()).toList()),
                        settings("{'growth': {" + settings + "}}"))
                .result(new Unit("S", "A", null), 0, 1);
    }

    private static Result result(Leg first, Leg second, String settings) {
        return result(first.hauls("S"), second.hauls("S"), settings);
    }

    private static List<Haul> restated(List<Haul> hauls, Double classMm, String standard, DoubleUnaryOperator length) {
        return hauls.stream()
                .map(haul -> new Haul(
                        "S",
                        "A",
                        haul.leg(),
                        haul.haul(),
                        haul.date(),
                        null,
                        null,
                        null,
                        haul.trawlType(),
                        haul.measurements().stream()
                                .map(krill -> Measurement.of(length.applyAsDouble(krill.lengthMm()), krill.count()))
                                .toList(),
                        List.of(),
                        classMm,
                        standard))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0, leave", "0.05, 0.4, arrive", "0, 0.3, arrive"})
    void smallKrillThatComeOrGoAreDoubtedEvenWithoutDates(double before, double after, String cause) {
        Result result = result(new Leg("1", null, before, 0), new Leg("2", null, after, 2.5), "");

        assertThat(result.warnings())
                .anyMatch(warning -> warning.isDoubt() && warning.message().startsWith("small krill seem to " + cause));
        assertThat(result.estimateAs(GrowthEstimate.class).withSurvival().increment30())
                .isCloseTo(2.5, within(1.0));
    }

    @Test
    void closedPopulationHasNoDoubtAndBothFitsAgree() {
        Result result = result(new Leg("1", 0, 0.3, 0), new Leg("2", 30, 0.3, 2.5), "");
        GrowthEstimate.WithSurvival survival =
                result.estimateAs(GrowthEstimate.class).withSurvival();

        assertThat(Warning.doubtCodes(result.warnings())).isEmpty();
        assertThat(survival.increment30()).isCloseTo(2.5, within(0.15));
        assertThat(survival.limits().contains(survival.increment30())).isTrue();
        assertThat(survival.gamma()).isCloseTo(0, within(0.15));
    }

    @Test
    void growthFasterThanKrillCanGrowIsAPoorFit() {
        assertThat(result(new Leg("1", 0, 0.3, 0), new Leg("2", 11, 0.3, 4), "").warnings())
                .anyMatch(warning ->
                        warning.code().equals("poor_fit") && warning.message().contains("mm a day is implausible"));
    }

    @Test
    void daysOfASurveyComeBeforeThoseOfAStratum() {
        Leg first = new Leg("1", null, 0.3, 0);
        Leg second = new Leg("2", null, 0.3, 2.5);

        assertThat(Stream.of("'A': 20, 'S': 30, 'S/A': 40", "'A': 20, 'S': 30", "'A': 20, 'T': 30", "'T/A': 20")
                        .map(days -> result(first, second, "'days': {" + days + "}")
                                .estimateAs(GrowthEstimate.class)
                                .days()))
                .containsExactly(40.0, 30.0, 20.0, null);
    }

    @Test
    void statingACoarseLegsClassesMendsItsGrowth() {
        List<Haul> first = new Leg("1", 0, 0.3, 0).hauls("S");
        List<Haul> second = new Leg("2", 30, 0.3, 2.5).hauls("S");

        Result atEdges = result(first, restated(second, null, null, mm -> 3 * Math.floor(mm / 3)), "");
        Result stated = result(first, restated(second, 3.0, null, mm -> 3 * Math.floor(mm / 3) + 1), "");

        assertThat(Warning.doubtCodes(atEdges.warnings())).contains("unlike_grids");
        assertThat(Warning.doubtCodes(stated.warnings())).doesNotContain("unlike_grids");
        assertThat(stated.estimateAs(GrowthEstimate.class).increment30()).isCloseTo(2.5, within(0.3));
    }

    @Test
    void legsOfTwoLengthStandardsAreDoubted() {
        Result result = result(
                restated(new Leg("1", 0, 0.3, 0).hauls("S"), null, "AT", mm -> mm),
                restated(new Leg("2", 30, 0.3, 2.5).hauls("S"), null, "S1", mm -> mm),
                "");

        assertThat(Warning.doubtCodes(result.warnings())).containsExactly("mixed_length_standards");
    }

    @Test
    void eachSubgroupHasItsOwnGrowth() {
        List<GrowthEstimate.OfSubgroup> groups = result(
                        new Leg("1", 0, 0.3, 0, true), new Leg("2", 30, 0.3, 1, true), "")
                .estimateAs(GrowthEstimate.class)
                .bySubgroup();

        assertThat(groups).extracting(GrowthEstimate.OfSubgroup::name).containsExactly("fast", "slow");
        assertThat(groups.get(0).headline().incrementMm()).isCloseTo(3, within(0.25));
        assertThat(groups.get(1).headline().incrementMm()).isCloseTo(1, within(0.25));
    }

    /** By this law a krill of 30 mm has 0.27 g, and one of 33 mm 0.35937 g. */
    @Test
    void growthIsAlsoGainInMass() {
        GrowthEstimate.MassGain gain = result(
                        new Leg("1", 0, 0.3, 0), new Leg("2", 30, 0.3, 3), "'massLaw': {'a': 1e-5, 'b': 3}")
                .estimateAs(GrowthEstimate.class)
                .massGain();

        assertThat(gain.massG()).isCloseTo(0.27, within(1e-12));
        assertThat(gain.dailyGainG()).isCloseTo(0.08937 / 30, withinPercentage(6));
        assertThat(gain.dailyRate()).isCloseTo(3 * Math.log(1.1) / 30, withinPercentage(6));
    }

    @Test
    void seriesLeavesOutPoorFitsAndShortIntervalsAndCarriesOtherDoubts() {
        List<Haul> hauls = new ArrayList<>();
        Map.of(
                        "GOOD",
                        new Leg("2", 30, 0.3, 2),
                        "LONG",
                        new Leg("2", 200, 0.3, 3),
                        "POOR",
                        new Leg("2", 30, 0, 2),
                        "SHORT",
                        new Leg("2", 3, 0.3, 0))
                .forEach((survey, second) ->
                        Stream.of(new Leg("1", 0, 0.3, 0), second).forEach(leg -> hauls.addAll(leg.hauls(survey))));
        SurveyArchive archive =
                new SurveyArchive(new GrowthEstimator(), Survey.group(hauls), settings("{}"), 1, result -> {});

        Result usual =
                SynthesisRun.of(new GrowthSeries(), archive, settings("{}")).result(0, 1);
        Result asked = SynthesisRun.of(
                        new GrowthSeries(), archive, settings("{'growth-series': {'includePoorFits': true}}"))
                .result(0, 1);

        GrowthSeriesEstimate series = usual.estimateAs(GrowthSeriesEstimate.class);
        assertThat(series.surveys())
                .extracting(GrowthSeriesEstimate.Entry::survey, GrowthSeriesEstimate.Entry::doubts)
                .containsExactly(tuple("GOOD", List.of()), tuple("LONG", List.of("long_interval")));
        assertThat(series.groups().get(0).netSd())
                .isBetween(
                        0.9 * series.groups().get(0).sd(),
                        series.groups().get(0).sd());
        assertThat(usual.warnings())
                .extracting(Warning::code)
                .containsExactly("doubtful_members", "poor_fits_left_out", "surveys_left_out");
        assertThat(asked.estimateAs(GrowthSeriesEstimate.class).surveys())
                .extracting(GrowthSeriesEstimate.Entry::survey)
                .containsExactly("GOOD", "LONG", "POOR");
    }

    @Test
    void legsThatSampleDifferentlyAreDoubted() {
        IntFunction<Position> everywhere = i -> new Position(-60 - 0.2 * i, i % 2 == 0 ? 179.8 : -179.8);
        List<Haul> first = placed(new Leg("1", 0, 0.3, 0), everywhere, i -> 0, TrawlType.ROUTINE);
        Leg second = new Leg("2", 30, 0.3, 2.5);
        Function<List<Haul>, List<String>> doubts = hauls -> result(first, hauls, "").warnings().stream()
                .filter(Warning::isDoubt)
                .map(Warning::message)
                .toList();

        assertThat(doubts.apply(placed(second, everywhere, i -> i, TrawlType.ROUTINE)))
                .isEmpty();
        assertThat(doubts.apply(placed(second, everywhere, i -> 0, TrawlType.TARGET)))
                .singleElement()
                .asString()
                .startsWith("target trawls caught 0%");
        assertThat(doubts.apply(placed(second, i -> everywhere.apply(i % 3), i -> 0, TrawlType.ROUTINE)))
                .singleElement()
                .asString()
                .contains("different ground");
        assertThat(doubts.apply(placed(second, everywhere, i -> i < 6 ? 0 : 50, TrawlType.ROUTINE)))
                .singleElement()
                .asString()
                .contains("span 50 days");
    }

    @Test
    void undatedLegsWhoseNamesPutThemBackwardsAreDoubted() {
        assertThat(Warning.doubtCodes(result(new Leg("Jan", null, 0.3, 0), new Leg("Feb", null, 0.3, 0.6), "")
                        .warnings()))
                .containsExactly("order_in_doubt");
    }

    private static List<Haul> placed(
            Leg leg, IntFunction<Position> position, IntUnaryOperator daysLater, TrawlType type) {
        List<Haul> hauls = leg.hauls("S");
        return IntStream.range(0, hauls.size())
                .mapToObj(i -> new Haul(
                        "S",
                        "A",
                        leg.name(),
                        "H" + i,
                        START.plusDays(leg.day() + daysLater.applyAsInt(i)),
                        position.apply(i),
                        null,
                        null,
                        type,
                        hauls.get(i).measurements()))
                .toList();
    }
}
