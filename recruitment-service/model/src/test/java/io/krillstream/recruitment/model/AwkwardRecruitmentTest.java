package io.krillstream.recruitment.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated hauls whose year classes lie where the paper's bounds mistake them. */
class AwkwardRecruitmentTest {
    private static final LocalDate JANUARY = LocalDate.of(2020, 1, 20);
    private static final LocalDate MARCH = LocalDate.of(2020, 3, 5);
    private static final double[] USUAL_MM = {25, 36, 44, 50};
    private static final double[] LATE_MM = {32, 41, 47, 52};

    private static List<SurveyRecord> hauls(
            String stratum, int count, LocalDate date, double[] meansMm, double... krill) {
        Random random = new Random(stratum.hashCode());
        List<SurveyRecord> hauls = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Measurement> measured = new ArrayList<>();
            for (int age = 0; age < krill.length; age++) {
                for (int k = 0; k < krill[age]; k++) {
                    measured.add(Measurement.of(Math.rint(meansMm[age] * random.nextGaussian(1, 0.06)), 1));
                }
            }
            hauls.add(new Haul(
                    "S",
                    stratum,
                    "1",
                    stratum + i,
                    date,
                    null,
                    1000 * Math.exp(0.1 * random.nextGaussian()),
                    null,
                    TrawlType.ROUTINE,
                    measured));
        }
        return hauls;
    }

    private static Result result(List<SurveyRecord> records, String stratum, String settings) {
        Settings parsed = Settings.parse("{\"recruitment\": {" + settings.replace('\'', '"') + "}}")
                .with("recruitment", "replicates", 20);
        return new Estimation<>(new RecruitmentEstimator(), Survey.of("S", records), parsed)
                .result(new Unit("S", stratum, "1"), 0, 1);
    }

    private static double proportion(Result result) {
        return result.estimateAs(RecruitmentEstimate.class).proportion();
    }

    @Test
    void modeOf32MmIsAgeOneInMarchAndInDoubtInJanuary() {
        Result march = result(hauls("A", 12, MARCH, LATE_MM, 150, 60, 50, 40), "A", "");
        Result january = result(hauls("A", 12, JANUARY, LATE_MM, 150, 60, 50, 40), "A", "");

        assertThat(proportion(march)).isCloseTo(0.5, within(0.03));
        assertThat(march.warnings()).isEmpty();
        assertThat(Warning.doubtCodes(january.warnings())).contains("age_ambiguous");
        assertThat(january.estimateAs(RecruitmentEstimate.class).limits().contains(0.45))
                .isTrue();
    }

    @Test
    void doubtSpeaksOfLimitsOnlyWhereThereAreSome() {
        Result result = new Estimation<>(
                        new RecruitmentEstimator(),
                        Survey.of("S", hauls("A", 12, JANUARY, LATE_MM, 300, 30, 50, 40)),
                        Settings.DEFAULTS.with("recruitment", "replicates", 0))
                .result(new Unit("S", "A", "1"), 0, 1);

        assertThat(result.estimateAs(RecruitmentEstimate.class).byAge())
                .allMatch(age -> age.warnings().get(0).code().equals("age_ambiguous"))
                .allMatch(age -> age.warnings().get(0).message().contains("limits") == (age.limits() != null))
                .extracting(age -> age.limits() != null)
                .containsExactly(true, false);
    }

    @Test
    void givenBoundsHoldWhateverTheDateButTheSeasonStillDoubtsThePapers() {
        Result result = result(
                hauls("A", 12, MARCH, LATE_MM, 150, 60, 50, 40),
                "A",
                "'meansMm': " + Json.write(RecruitmentSettings.DEFAULTS.meansMm()));

        assertThat(proportion(result)).isLessThan(0.02);
        assertThat(Warning.doubtCodes(result.warnings())).contains("age_ambiguous");
    }

    @Test
    void undatedStratumTakesItsLegsDateOrElseThatOfTheSettings() {
        List<SurveyRecord> records = hauls("A", 12, null, LATE_MM, 150, 60, 50, 40);
        Function<Result, Double> dividingMm =
                result -> result.estimateAs(RecruitmentEstimate.class).dividingLengthMm();

        assertThat(result(records, "A", "").warnings())
                .extracting(Warning::code)
                .contains("season_assumed");
        assertThat(dividingMm.apply(result(records, "A", "'season': {'legDays': {'1': '02-19'}}")))
                .isCloseTo(34, within(1e-9));
        records.addAll(hauls("B", 1, MARCH, LATE_MM, 1));
        assertThat(dividingMm.apply(result(records, "A", ""))).isCloseTo(35.5, within(1e-9));
        assertThat(result(records, "A", "")
                        .estimateAs(RecruitmentEstimate.class)
                        .hauls())
                .isEqualTo(12);
    }

    @Test
    void winterHaulsAreDoubted() {
        assertThat(Warning.doubtCodes(
                        result(hauls("A", 12, LocalDate.of(2020, 8, 15), USUAL_MM, 90, 90, 70, 50), "A", "")
                                .warnings()))
                .contains("out_of_season");
    }

    /**
     * The nursery has 270 recruits in 300 krill on a quarter of the area, and the rest 10 in 200: 300 of 900 in all.
     */
    @ParameterizedTest
    @CsvSource({"12, 12, false", "3, 12, true", "3, 4, true"})
    void strataAddUpByAreaHoweverThinTheyAre(int nurseryHauls, int otherHauls, boolean thin) {
        List<SurveyRecord> records = hauls("NURSERY", nurseryHauls, JANUARY, USUAL_MM, 270, 15, 10, 5);
        records.addAll(hauls("OCEAN", otherHauls, JANUARY, USUAL_MM, 10, 70, 70, 50));
        records.addAll(List.of(new Stratum("S", "NURSERY", 1000), new Stratum("S", "OCEAN", 3000)));

        Result whole = result(records, null, "");

        assertThat(proportion(whole)).isCloseTo(1 / 3.0, within(0.04));
        assertThat(whole.warnings().stream().anyMatch(warning -> warning.code().equals("thin_strata")))
                .isEqualTo(thin);
    }

    @Test
    void stratumOfEmptyHaulsThinsTheDensityAndLeavesR() {
        List<SurveyRecord> records = hauls("A", 12, JANUARY, USUAL_MM, 90, 90, 70, 50);
        records.addAll(hauls("EMPTY", 6, JANUARY, USUAL_MM));
        records.addAll(List.of(new Stratum("S", "A", 1000), new Stratum("S", "EMPTY", 3000)));

        RecruitmentEstimate whole = result(records, null, "").estimateAs(RecruitmentEstimate.class);
        RecruitmentEstimate own = result(records, "A", "").estimateAs(RecruitmentEstimate.class);

        assertThat(whole.proportion()).isCloseTo(own.proportion(), within(1e-12));
        assertThat(whole.components().get(0).density())
                .isCloseTo(own.components().get(0).density() / 4, withinPercentage(1e-9));
    }

    @Test
    void plainShareIsThatOfTheRaisedCatchUpToAndWithItsLength() {
        List<SurveyRecord> records = hauls("A", 12, JANUARY, USUAL_MM, 90, 90, 70, 50);
        double upTo35 = 0;
        double all = 0;
        for (Haul haul : Survey.of("S", records).hauls()) {
            upTo35 += haul.measurements().stream()
                            .filter(krill -> krill.lengthMm() <= 35)
                            .mapToInt(Measurement::count)
                            .sum()
                    / haul.volumeM3();
            all += haul.measured() / haul.volumeM3();
        }

        RecruitmentEstimate.PlainShare share = result(records, "A", "")
                .estimateAs(RecruitmentEstimate.class)
                .plainShares()
                .get(1);

        assertThat(share.share()).isCloseTo(upTo35 / all, within(1e-12));
        assertThat(share.limits().contains(share.share())).isTrue();
    }

    private static Haul changed(
            SurveyRecord record, LocalDate date, double volumeM3, Double caught, List<Measurement> krill) {
        Haul haul = (Haul) record;
        return new Haul("S", "A", "1", haul.haul(), date, null, volumeM3, caught, haul.trawlType(), krill);
    }

    private static List<SurveyRecord> with(List<SurveyRecord> records, int index, double volumeM3, Double caught) {
        List<SurveyRecord> all = new ArrayList<>(records);
        all.set(index, changed(all.get(index), JANUARY, volumeM3, caught, ((Haul) all.get(index)).measurements()));
        return all;
    }

    @Test
    void unstatedCatchWithholdsROnlyIfRDependsOnIt() {
        List<SurveyRecord> records = hauls("A", 12, JANUARY, USUAL_MM, 90, 90, 70, 50);
        for (int i = 1; i < records.size(); i++) {
            records = with(records, i, 1000, 3000.0);
        }
        assertThat(proportion(result(records, "A", ""))).isCloseTo(0.3, within(0.04));

        Haul nursery = (Haul) hauls("A", 1, JANUARY, USUAL_MM, 300).get(0);
        records.set(0, nursery);
        assertThat(result(records, "A", "").reason()).startsWith("R depends on the catch of haul A0");
    }

    @Test
    void volumesInTwoUnitsGiveNoR() {
        assertThat(result(with(hauls("A", 12, JANUARY, USUAL_MM, 90, 90, 70, 50), 0, 1.1, null), "A", "")
                        .reason())
                .contains("Give all volumes in cubic metres");
    }

    @Test
    void catchOfRecruitsAloneHasNoR2AndItsR1HasLimits() {
        List<SurveyRecord> records = hauls("A", 12, JANUARY, new double[] {22}, 300);
        records.addAll(hauls("A", 24, JANUARY, new double[] {25}, 300).subList(12, 24));
        Result result = result(records, "A", "");
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);

        assertThat(estimate.proportion()).isGreaterThan(0.99);
        assertThat(estimate.limits().lower()).isLessThan(0.995);
        assertThat(estimate.byAge()).hasSize(1);
        assertThat(result.headlines().get(1).withheld()).startsWith("hardly any krill older");
        assertThat(result(records, "A", "'recruitAge': 2").reason()).startsWith("hardly any krill older");
    }

    @Test
    void missingYearClassHasLimitsOfSomeWidth() {
        RecruitmentEstimate.OfAge second = result(
                        hauls("A", 12, JANUARY, new double[] {25, 36, 48, 52}, 100, 0, 100, 100), "A", "")
                .estimateAs(RecruitmentEstimate.class)
                .byAge()
                .get(1);

        assertThat(second.proportion()).isLessThan(0.05);
        assertThat(second.limits().upper() - second.limits().lower()).isBetween(0.02, 0.2);
    }

    @Test
    void lengthsReadToTwoMillimetresGiveTheSameR() {
        List<SurveyRecord> coarse = SimulatedHauls.hauls("A", 12, meanMm -> 2.5, SimulatedHauls.SHARES).stream()
                .map(Haul.class::cast)
                .<SurveyRecord>map(haul -> changed(
                        haul,
                        JANUARY,
                        haul.volumeM3(),
                        null,
                        haul.measurements().stream()
                                .map(krill -> Measurement.of(2 * Math.rint(krill.lengthMm() / 2), krill.count()))
                                .toList()))
                .toList();
        Result result = result(coarse, "A", "");

        assertThat(proportion(result)).isCloseTo(0.3, within(0.04));
        assertThat(result.warnings()).extracting(Warning::code).containsExactly("coarse_lengths");
    }

    @Test
    void haulsOfSeveralYearsInOneLegGiveNoR() {
        List<SurveyRecord> records = hauls("A", 6, JANUARY, USUAL_MM, 90, 90, 70, 50);
        records.addAll(
                hauls("A", 12, JANUARY.plusYears(1), USUAL_MM, 10, 90, 70, 50).subList(6, 12));

        assertThat(result(records, "A", "").reason()).contains("more than one season");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'starts': 8                     | CONSTANT | 0.15
            'ages': 'bounds'                | CV       | 0.05
            'cv': {'min': 0.05, 'max': 0.1} | CV       | 0.15
            """)
    void constantSpreadGoesWithTheSeason(String changes, SpreadModel spread, double rivalDifference) {
        RecruitmentSettings settings = Settings.parse("{\"recruitment\": {" + changes.replace('\'', '"') + "}}")
                .section("recruitment", RecruitmentSettings.DEFAULTS);

        assertThat(settings.spread()).isEqualTo(spread);
        assertThat(settings.rivalDifference()).isEqualTo(rivalDifference);
    }
}
