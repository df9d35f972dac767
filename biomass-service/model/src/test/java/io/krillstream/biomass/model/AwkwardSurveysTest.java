package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Boundary;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated surveys that once gave a wrong figure. Each varies eight lines of twenty miles, whose mean NASC is 45. */
class AwkwardSurveysTest {
    private static final String QUICK = "'replicates': 0";

    private static List<SurveyRecord> lines(String stratum, String prefix, double longitude, int fromMile) {
        List<SurveyRecord> records = new ArrayList<>();
        for (int line = 1; line <= 8; line++) {
            for (int mile = fromMile; mile < fromMile + 20; mile++) {
                records.add(new AcousticInterval(
                        "S",
                        stratum,
                        null,
                        prefix + line,
                        (long) mile,
                        null,
                        new Position(-60 - mile / 60.0, longitude + 0.2 * line),
                        1.0,
                        10.0 * line,
                        null));
            }
        }
        return records;
    }

    private static List<SurveyRecord> survey(List<SurveyRecord> lines, SurveyRecord... more) {
        List<SurveyRecord> records = new ArrayList<>(lines);
        records.addAll(lines("A", "T", -45, 0));
        records.add(new Stratum("S", "A", 700));
        records.addAll(Simulated.hauls("A", 6, TrawlType.ROUTINE, 40, 0, new Random(1)));
        records.addAll(List.of(more));
        return records;
    }

    private static List<SurveyRecord> withoutPositions(List<SurveyRecord> records) {
        return records.stream()
                .map(record -> record instanceof AcousticInterval interval ? interval.withoutPosition() : record)
                .toList();
    }

    private static Stratum box(String name, double west, double east) {
        List<Position> ring = List.of(
                new Position(-61, west),
                new Position(-61, east),
                new Position(-60, east),
                new Position(-60, west),
                new Position(-61, west));
        return new Stratum("S", name, 700, new Boundary(List.of(List.of(ring))));
    }

    @ParameterizedTest
    @CsvSource({"20, false, distance", "400, false, distance", "20, true, distance", "20, false, equal"})
    void rowsOnStationHaveNoWeight(int rows, boolean placed, String weighting) {
        List<SurveyRecord> station = IntStream.range(0, rows)
                .<SurveyRecord>mapToObj(i -> new AcousticInterval(
                        "S",
                        "A",
                        null,
                        "T2",
                        20L + i,
                        null,
                        placed ? new Position(-60 - 19 / 60.0, -45 + 0.2 * 2) : null,
                        null,
                        1500.0,
                        null))
                .toList();

        assertThat(Simulated.estimate(survey(station), "A", QUICK + ", 'weighting': '" + weighting + "'")
                        .meanNasc())
                .isCloseTo(45, within(1e-9));
    }

    /** A ninth line has a mark for each interval: a position and a distance (x), a position alone (p), or neither. */
    @ParameterizedTest
    @CsvSource({
        "--------, 1, 90, 8, no_distances, false",
        "---p----, 1, 0, 8, no_distances, false",
        "-x-x-x-x, 1, 90, 8, no_distances, false",
        "xx------, 1, 0, 8, no_distances, false",
        "x----xx-, 1, 90, 8, no_distances, false",
        "xx----xx, 0, 90, 4, on_station, false",
        "xxxx----, 1, 90, 4, on_station, true"
    })
    void intervalsWithoutADistanceCountUnlessTheyMayBeOnStation(
            String marks, int blankNmi, double nasc, int countedNmi, String code, boolean doubt) {
        List<SurveyRecord> line = new ArrayList<>();
        int mile = 0;
        for (long i = 0; i < marks.length(); i++) {
            char mark = marks.charAt((int) i);
            Position at = mark == '-' ? null : new Position(-60 - mile / 60.0, -43);
            line.add(new AcousticInterval("S", "A", null, "T9", i, null, at, mark == 'x' ? 1.0 : null, nasc, null));
            mile += mark == '-' ? blankNmi : 1;
        }

        assertThat(Simulated.estimate(survey(line), "A", QUICK).meanNasc())
                .isCloseTo((160 * 45 + countedNmi * nasc) / (160 + countedNmi), within(1e-9));
        assertThat(Simulated.result(survey(line), "A", QUICK).warnings())
                .filteredOn(warning -> warning.code().equals(code))
                .extracting(Warning::isDoubt)
                .containsExactly(doubt);
    }

    /** The second stratum repeats the first's means, so its error adds in full if the lines run on, and else in quadrature. */
    @ParameterizedTest
    @CsvSource({
        "-45, 20, true, true",
        "-45, 20, false, true",
        "-42, 20, true, false",
        "-45, 100, true, false",
        "-45, 100, false, false"
    })
    void transectsCovaryOnlyIfTheyRunOnIntoTheNextStratum(
            double longitude, int fromMile, boolean placed, boolean cross) {
        List<SurveyRecord> records = survey(lines("B", "T", longitude, fromMile), new Stratum("S", "B", 700));
        BiomassEstimate whole = Simulated.estimate(placed ? records : withoutPositions(records), null, QUICK);
        BiomassEstimate one = Simulated.estimate(records, "A", QUICK);

        assertThat(whole.densityCv()).isCloseTo(Math.sqrt(cross ? 75 : 37.5) / 45, within(1e-12));
        assertThat(whole.errorByStratum().stream()
                        .mapToDouble(BiomassEstimate.StratumError::fromTransects)
                        .sum())
                .isCloseTo(Math.pow(whole.densityCv(), 2), within(1e-12));
        assertThat(Math.abs(whole.density().transectLimits().upper()
                                - one.density().transectLimits().upper())
                        < 1e-9)
                .isEqualTo(cross);
    }

    @Test
    void strataThatSharePositionsHaveTheirOwnFiguresAndNoTotal() {
        List<SurveyRecord> records = survey(lines("B", "L", -45, 0).subList(0, 70), new Stratum("S", "B", 300));
        Result named = Simulated.result(
                records,
                null,
                QUICK + ", 'totals': [{'name': 'one', 'strata': ['A']}, {'name': 'both', 'strata': ['A', 'B']}]");

        assertThat(Simulated.result(records, null, QUICK).reason()).contains("A and B overlap");
        assertThat(Simulated.estimate(records, "B", QUICK).biomassTonnes()).isPositive();
        assertThat(named.estimateAs(BiomassEstimate.class).totals())
                .extracting(total -> total.biomass() != null)
                .containsExactly(true, false);
        assertThat(named.headlines())
                .filteredOn(headline -> headline.name().equals("totals.both"))
                .singleElement()
                .satisfies(headline -> assertThat(headline.withheld()).contains("overlap"));
    }

    @ParameterizedTest
    @CsvSource({
        "-45, -43, -44.5, -44.4, true",
        "179, -179, -179.5, -177, true",
        "-45, -43, -43, -41, false",
        "-45, -43, -43.01, -41, false"
    })
    void outlinesThatOverlapByMoreThanASliverHaveNoTotal(
            double west, double east, double otherWest, double otherEast, boolean overlap) {
        List<SurveyRecord> records = new ArrayList<>(List.of(box("A", west, east), box("B", otherWest, otherEast)));
        records.addAll(Simulated.densities("A", 1, 2, 3));
        records.addAll(Simulated.densities("B", 4, 5, 6));

        assertThat(Simulated.result(records, null, QUICK).estimate() == null).isEqualTo(overlap);
    }

    /** Six hauls weigh 4.4e-6·L^3.16. With all of them dry there is no fit, and with two the others give it. */
    @ParameterizedTest
    @CsvSource({
        "6, 0.2, gls, 2.236e-6, 3.314",
        "6, 1000, haulEffect, 2.236e-6, 3.314",
        "2, 0.2, gls, 4.4e-6, 3.16",
        "2, 0.2, haulEffect, 4.4e-6, 3.16"
    })
    void massesThatAreDryOrInMilligramsAreNotFitted(int wrongHauls, double factor, String fit, double a, double b) {
        List<SurveyRecord> hauls =
                weighed((haul, mm) -> (haul < wrongHauls ? factor : 1) * 4.4e-6 * Math.pow(mm, 3.16));
        BiomassEstimate estimate = Simulated.estimate(hauls, "A", QUICK + ", 'massLaw': '" + fit + "'");

        assertThat(estimate.a()).isCloseTo(a, withinPercentage(0.01));
        assertThat(estimate.b()).isCloseTo(b, within(1e-4));
    }

    @Test
    void massesThatHardlyRiseWithLengthGiveWayToTheGivenLaw() {
        assertThat(Simulated.estimate(weighed((haul, mm) -> 0.0125 * mm), "A", QUICK)
                        .massLaw())
                .isEqualTo(BiomassSettings.MassLawFit.GIVEN);
    }

    private static List<SurveyRecord> weighed(ToDoubleBiFunction<Integer, Integer> massG) {
        return IntStream.range(0, 6)
                .<SurveyRecord>mapToObj(haul -> Simulated.haul(
                        "A",
                        "H" + haul,
                        TrawlType.ROUTINE,
                        null,
                        IntStream.range(30, 50)
                                .mapToObj(mm -> new Measurement(mm, 1, null, massG.applyAsDouble(haul, mm)))
                                .toList()))
                .toList();
    }

    @Test
    void surveyThatHasBarelyBegunHasNoTonnesOrNumbersAnywhere() {
        List<SurveyRecord> records = new ArrayList<>(lines("A", "T", -45, 0).subList(0, 25));
        records.add(new Stratum("S", "A", 40_000));
        records.add(Simulated.haul("A", "large", TrawlType.ROUTINE, 900.0, List.of(Measurement.of(30, 50))));
        records.addAll(Simulated.hauls("A", 4, TrawlType.ROUTINE, 40, 0, new Random(1)));
        records.addAll(Simulated.hauls("A", 4, TrawlType.TARGET, 40, 0, new Random(2)));
        Result result = Simulated.result(
                records,
                null,
                "'replicates': 20, 'groups': [{'name': 'small', 'minMm': 0, 'maxMm': 35}], 'totals': [{'name': 'all', 'strata': ['A']}]");

        assertThat(List.of("biomassTonnes", "biomass", "abundance", "cumulativeTonnes", "groupTonnes"))
                .allSatisfy(field -> assertThat(result.estimate().findValues(field))
                        .isNotEmpty()
                        .allMatch(value -> value.isNull() || (value.isObject() && value.isEmpty())));
        assertThat(result.headlines())
                .filteredOn(headline -> headline.unit().equals("t"))
                .extracting(Headline::withheld)
                .containsExactly("the survey has barely begun", "the survey has barely begun");
    }

    @ParameterizedTest
    @CsvSource({"8, false", "12, true"})
    void tonnesOfAnUnfinishedSurveySaySo(int planned, boolean unfinished) {
        List<SurveyRecord> records = new ArrayList<>(survey(List.of()));
        records.replaceAll(
                record -> record instanceof Stratum ? new Stratum("S", "A", 700, null, planned, null) : record);

        assertThat(Simulated.result(records, null, QUICK)
                        .headlines()
                        .get(0)
                        .uncertainty()
                        .contains("the part surveyed only"))
                .isEqualTo(unfinished);
    }

    @Test
    void storedMarksForMissingDataGiveNoFigure() {
        assertThat(Simulated.result(
                                survey(List.of(
                                        Simulated.interval("A", 9, 1, 1, 9999),
                                        Simulated.interval("A", 9, 2, 1, 9999))),
                                null,
                                QUICK)
                        .reason())
                .contains("hold 9999");
    }
}
