package io.krillstream.growth.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Haul;
import io.krillstream.survey.HaulBuilder;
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
import java.util.Random;
import java.util.function.BiConsumer;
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
    void smallKrillThatComeOrGoLeaveGrowthRight(double before, double after, String cause) {
        Result result = result(new Leg("1", null, before, 0), new Leg("2", null, after, 2.5), "");
        Result paper = result(new Leg("1", null, before, 0), new Leg("2", null, after, 2.5), "'survival': false");

        assertThat(Warning.doubtCodes(result.warnings())).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.message().startsWith("small krill seem to " + cause));
        assertThat(result.headlines().get(0).value()).isCloseTo(2.5, within(0.5));
        assertThat(Warning.doubtCodes(paper.warnings())).contains("poor_fit");
        assertThat(paper.headlines().get(0).value())
                .isEqualTo(result.estimateAs(GrowthEstimate.class)
                        .withoutSurvival()
                        .increment30());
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
    void growthThatKrillCannotMakeIsWithheld() {
        assertWithheld(result(new Leg("1", 0, 0.3, 0), new Leg("2", 11, 0.3, 4), ""), "poor_fit", "implausible");
        assertWithheld(result(new Leg("1", 0, 0.3, 3), new Leg("2", 30, 0.3, 0), ""), "poor_fit", "shrink");
        assertWithheld(result(new Leg("1", 0, 0.3, 0), new Leg("2", 365, 0.3, 2), ""), "long_interval", "one season");
    }

    @Test
    void fastGrowthOverALongSummerIsNotTakenForRecruitsLeaving() {
        assertThat(result(new Leg("1", 0, 0.3, 0), new Leg("2", 100, 0.3, 10), "")
                        .estimateAs(GrowthEstimate.class)
                        .increment30())
                .isCloseTo(10, within(0.3));
    }

    @Test
    void legsOfAnotherNetOrMeshGiveNoGrowth() {
        List<Haul> first = caughtBy(new Leg("1", 0, 0.3, 0), "RMT8", 4.5);
        Leg second = new Leg("2", 30, 0.3, 2.5);

        assertWithheld(result(first, caughtBy(second, "IKMT", 4.5), ""), "unlike_gear", "RMT8");
        assertWithheld(result(first, caughtBy(second, "RMT8", 7.0), ""), "unlike_gear", "mesh_mm");
        for (List<Haul> alike : List.of(caughtBy(second, "rmt 8", 4.5), second.hauls("S"))) {
            assertThat(result(first, alike, "").estimateAs(GrowthEstimate.class).increment30())
                    .isCloseTo(2.5, within(0.15));
        }
    }

    @Test
    void lengthsThatEndAtALimitGiveNoGrowth() {
        Function<Leg, List<Haul>> upTo44 = leg -> leg.hauls("S").stream()
                .map(haul -> haul.only(krill -> krill.lengthMm() <= 44))
                .toList();

        assertWithheld(
                result(upTo44.apply(new Leg("1", 0, 0.3, 0)), upTo44.apply(new Leg("2", 30, 0.3, 2.5)), ""),
                "coarse_lengths",
                "abruptly at 44 mm");
    }

    @Test
    void daysOfAStratumYieldToTheDates() {
        assertThat(Stream.of("'A': 50", "'s/a': 50")
                        .map(days -> result(
                                        new Leg("1", 0, 0.3, 0), new Leg("2", 30, 0.3, 2.5), "'days': {" + days + "}")
                                .estimateAs(GrowthEstimate.class)
                                .days()))
                .containsExactly(30.0, 50.0);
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

        assertWithheld(atEdges, "unlike_grids", "steps of 3 mm");
        assertThat(stated.estimateAs(GrowthEstimate.class).increment30()).isCloseTo(2.5, within(0.3));
    }

    @Test
    void legsOfTwoLengthStandardsGiveNoGrowth() {
        Result result = result(
                restated(new Leg("1", 0, 0.3, 0).hauls("S"), null, "AT", mm -> mm),
                restated(new Leg("2", 30, 0.3, 2.5).hauls("S"), null, "S1", mm -> mm),
                "");

        assertWithheld(result, "mixed_length_standards", "S1");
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
    void seriesHasOneValueASeasonAndKeepsDoubtfulYears() {
        List<Haul> hauls = new ArrayList<>();
        BiConsumer<String, List<Leg>> survey = (name, legs) -> legs.forEach(leg -> hauls.addAll(leg.hauls(name)));
        survey.accept("SHIP1", List.of(new Leg("1", -30, 0.3, 0), new Leg("2", 0, 0.3, 1.5)));
        survey.accept("SHIP2", List.of(new Leg("1", 0, 0.3, 0), new Leg("2", 30, 0, 4.5)));
        survey.accept("DOUBTED", List.of(new Leg("1", 365, 0.3, 0), new Leg("2", 395, 0.3, 1.5)));
        survey.accept("SHORT", List.of(new Leg("1", 730, 0.3, 0), new Leg("2", 733, 0.3, 0)));
        survey.accept("Simulated", List.of(new Leg("1", 1095, 0.3, 0), new Leg("2", 1125, 0.3, 2)));
        hauls.replaceAll(haul -> haul.survey().equals("DOUBTED") && haul.leg().equals("2")
                ? HaulBuilder.builder(haul).trawlType(TrawlType.TARGET).build()
                : haul);
        SurveyArchive archive =
                new SurveyArchive(new GrowthEstimator(), Survey.group(hauls), settings("{}"), 1, result -> {});

        Result result =
                SynthesisRun.of(new GrowthSeries(), archive, settings("{}")).result(0, 1);

        GrowthSeriesEstimate series = result.estimateAs(GrowthSeriesEstimate.class);
        assertThat(series.seasons())
                .extracting(
                        GrowthSeriesEstimate.OfSeason::season,
                        GrowthSeriesEstimate.OfSeason::entries,
                        GrowthSeriesEstimate.OfSeason::doubts)
                .containsExactly(tuple("2019/20", 2, List.of()), tuple("2020/21", 1, List.of("unlike_legs")));
        assertThat(series.groups().get(0).mean()).isCloseTo((0.1 + 0.05) / 2, within(0.004));
        assertThat(series.groups().get(0).netSd())
                .isBetween(
                        0.9 * series.groups().get(0).sd(),
                        series.groups().get(0).sd());
        assertThat(series.leftOut())
                .extracting(GrowthSeriesEstimate.LeftOut::survey)
                .containsExactly("SHORT", "Simulated");
        assertThat(result.doubtsOf("mean")).contains("doubtful_members");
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
    void undatedLegsAreOrderedByMonthOrGiveNoGrowth() {
        assertThat(result(new Leg("Jan", null, 0.3, 0), new Leg("Feb", null, 0.3, 3), "")
                        .headlines()
                        .get(0)
                        .value())
                .isCloseTo(3, within(0.2));
        assertThat(result(new Leg("out", null, 0.3, 0), new Leg("back", null, 0.3, 3), "")
                        .reason())
                .contains("order of legs");
    }

    @Test
    void undatedLegsThatAreNamedAYearApartGiveNoGrowth() {
        Result result = result(new Leg("Jan 2023", null, 0.3, 0), new Leg("Feb 2024", null, 0.3, 3), "");

        assertWithheld(result, "long_interval", "180 days");
    }

    private static void assertWithheld(Result result, String code, String words) {
        GrowthEstimate estimate = result.estimateAs(GrowthEstimate.class);
        assertThat(result.warnings()).extracting(Warning::code).contains(code);
        assertThat(result.headlines())
                .isNotEmpty()
                .allSatisfy(headline -> assertThat(headline.withheld()).contains(words));
        assertThat(estimate)
                .extracting("increment30", "alpha", "headline", "withSurvival", "massGain")
                .containsOnlyNulls();
        assertThat(estimate.byLength()).isEmpty();
    }

    private static List<Haul> caughtBy(Leg leg, String gear, double meshMm) {
        return leg.hauls("S").stream()
                .map(haul -> HaulBuilder.builder(haul).gear(gear).meshMm(meshMm).build())
                .toList();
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
