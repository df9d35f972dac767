package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BiomassEstimatorTest {
    private static final String GIVEN = "'massLaw': 'given', 'givenMassLaw': {'a': 1e-5, 'b': 3}";

    /**
     * Thirty krill of 20 mm (0.08 g, -80 dB) to ten of 40 mm (0.64 g, -70 dB) have a mean mass of 0.22 g and a mean
     * cross-section of 4π·3.25e-8 = 4.08407e-7 m². Transects of 10 and 30 miles at 400 and 200 give a NASC of 250,
     * which is 6.12134e8 krill a square mile, or 178.470 a square metre: 39.2634 g/m², and 39,263.4 t on 1,000 km².
     */
    private static List<SurveyRecord> byHand(Double firstCatch) {
        return List.of(
                Simulated.haul("A", "1", TrawlType.ROUTINE, firstCatch, List.of(Measurement.of(20, 30))),
                Simulated.haul("A", "2", TrawlType.ROUTINE, null, List.of(Measurement.of(40, 10))),
                Simulated.interval("A", 1, 1, 10, 400),
                Simulated.interval("A", 2, 1, 10, 0),
                Simulated.interval("A", 2, 2, 20, 300),
                new Stratum("S", "A", 1000),
                new TargetStrengthTable(
                        "S",
                        List.of(
                                new TargetStrengthTable.Value(38, 20, -80),
                                new TargetStrengthTable.Value(38, 40, -70))));
    }

    @Test
    void nascBecomesTonnesAsWorkedByHand() {
        BiomassEstimate estimate = Simulated.estimate(
                byHand(null),
                "A",
                GIVEN
                        + ", 'coverage': {'leastShare': 0}, 'frequencyKhz': 38, 'groups': [{'name': 'juveniles', 'minMm': 0, 'maxMm': 24}]");
        assertThat(estimate.biomassTonnes()).isCloseTo(39_263.4, within(0.1));
        assertThat(estimate.abundance().value()).isCloseTo(178.470e9, withinPercentage(0.001));
        assertThat(estimate.groups().get(0).biomassTonnes().value()).isCloseTo(39_263.4 * 2.4 / 8.8, within(0.1));
        assertThat(estimate.densityCv()).isCloseTo(75.0 / 250, within(1e-12));
        assertThat(estimate.biomass().limits()).as("two hauls give no limits").isNull();
    }

    @Test
    void eachHaulIsRaisedToItsCatchByDefault() {
        assertThat(Simulated.estimate(byHand(90.0), "A", GIVEN + ", 'frequencyKhz': 38")
                        .conversionFactor())
                .isCloseTo(0.136 / (1852 * 1852 * 4 * Math.PI * 1.9e-8), withinPercentage(1e-9));
    }

    @Test
    void tableWithoutTheFrequencyIsNeverPassedOver() {
        assertThat(Simulated.result(byHand(null), "A", GIVEN).reason())
                .contains("no curve for 120 kHz", "set biomass.frequencyKhz to theirs, one of 38");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void lengthsAddUpToTheTotalAndStrataToTheSurvey(int seed) {
        Random random = new Random(seed);
        List<String> strata = List.of("A", "B", "C", "D").subList(0, 2 + random.nextInt(3));
        List<SurveyRecord> records = strata.stream()
                .flatMap(name -> Simulated.stratum(name, random).stream())
                .filter(record -> seed % 2 == 0
                        || !(record instanceof Haul haul && haul.stratum().equals("B")))
                .toList();
        String settings = "'coverage': {'leastShare': 0}, 'replicates': 40, 'reportWidthMm': " + seed
                + ", 'bootstrap': '" + (seed > 4 ? "bayesian" : "ordinary") + "'";
        BiomassEstimate survey = Simulated.estimate(records, null, settings);
        List<BiomassEstimate> parts = strata.stream()
                .map(name -> Simulated.estimate(records, name, settings))
                .toList();

        same(parts.stream().mapToDouble(BiomassEstimate::biomassTonnes), survey.biomassTonnes());
        same(
                parts.stream().mapToDouble(part -> Math.pow(part.biomassTonnes() * part.densityCv(), 2)),
                Math.pow(survey.biomassTonnes() * survey.densityCv(), 2));
        IntStream.range(0, survey.byLength().size())
                .forEach(j -> same(
                        parts.stream()
                                .mapToDouble(part ->
                                        part.byLength().get(j).abundance().value()),
                        survey.byLength().get(j).abundance().value()));
        Stream.concat(parts.stream(), Stream.of(survey)).forEach(each -> {
            same(
                    each.byLength().stream()
                            .mapToDouble(part -> part.biomassTonnes().value()),
                    each.biomassTonnes());
            same(
                    each.byLength().stream()
                            .mapToDouble(part -> part.abundance().value()),
                    each.abundance().value());
            same(
                    each.byLength().stream().mapToDouble(part -> part.conversionFactor() * each.meanNasc()),
                    each.densityGm2());
            same(
                    DoubleStream.of(each.byLength()
                            .get(each.byLength().size() - 1)
                            .cumulativeTonnes()
                            .value()),
                    each.biomassTonnes());
            assertThat(each.biomass().limits())
                    .isEqualTo(each.biomass()
                            .limits()
                            .spanning(each.biomass().haulLimits())
                            .spanning(each.biomass().transectLimits()));
        });
    }

    @Test
    void stratumWithoutHaulsBorrowsAndOneWithoutAcousticsIsNamed() {
        List<SurveyRecord> records = new ArrayList<>(Simulated.stratum("A", new Random(1)));
        Simulated.stratum("B", new Random(2)).stream()
                .filter(record -> !(record instanceof Haul))
                .forEach(records::add);
        records.add(new Stratum("S", "C", 1e6));
        assertThat(Simulated.result(records, "B", "").warnings())
                .extracting(Warning::code)
                .contains("borrowed_lengths");
        assertThat(Simulated.estimate(records, "B", "").conversionFactor())
                .isEqualTo(Simulated.estimate(records, "A", "").conversionFactor());
        BiomassEstimate survey = Simulated.estimate(records, null, "");
        assertThat(survey.strataMissing()).containsExactly(new BiomassEstimate.Missing("C", "it has no acoustics"));
        assertThat(survey.areaKm2()).isLessThan(20_000);
    }

    @Test
    void errorInTargetStrengthAddsItsOwnVariance() {
        BiomassEstimate estimate = Simulated.estimate(
                Simulated.stratum("A", new Random(1)),
                "A",
                "'targetStrengthErrorDb': 1, 'targetStrength': {'errors': {'densityContrast': 0, 'soundSpeedContrast': 0}}");
        double logVariance = Math.pow(Math.log(10) / 10, 2);
        double ratio = Math.exp(logVariance) * Math.expm1(logVariance) / Math.pow(estimate.densityCv(), 2);
        assertThat(estimate.varianceShares().targetStrength()
                        / estimate.varianceShares().transects())
                .isCloseTo(ratio, withinPercentage(10));
    }

    /** To first order, the two spreads change the echo by 2·dγ/γ, where γ = 1/(g·h²) + 1/g − 2. That is a CV of 22%. */
    @ParameterizedTest
    @ValueSource(ints = {0, 200})
    void limitsHoldTheMeasuredErrorInTargetStrengthAndSamplingLimitsDoNot(int replicates) {
        List<SurveyRecord> records = Simulated.stratum("A", new Random(1));
        BiomassEstimate estimate = Simulated.estimate(records, "A", "'replicates': " + replicates);
        BiomassEstimate known = Simulated.estimate(
                records,
                "A",
                "'replicates': " + replicates
                        + ", 'targetStrength': {'errors': {'densityContrast': 0, 'soundSpeedContrast': 0}}");
        BiomassEstimate.Figure density = estimate.density();
        Limits shown = replicates == 0 ? density.limitsWithoutHauls() : density.limits();

        assertThat(estimate.errorBySource().get(3).cv()).isCloseTo(0.22, within(0.01));
        assertThat(density.samplingLimits()).isEqualTo(known.density().limits());
        assertThat(estimate.samplingCv()).isEqualTo(known.totalCv());
        assertThat(shown.lower()).isLessThan(0.9 * density.transectLimits().lower());
        assertThat(shown.upper()).isGreaterThan(1.1 * density.transectLimits().upper());
    }

    @Test
    void givenDensitiesHaveOnlyTheErrorInTargetStrengthThatIsStatedInDecibels() {
        List<SurveyRecord> records = new ArrayList<>(Simulated.densities("A", 10, 20, 30));

        assertThat(Simulated.estimate(records, "A", "").errorBySource().get(3).cv())
                .isNull();
        assertThat(Simulated.estimate(records, "A", "'targetStrengthErrorDb': 1")
                        .errorBySource()
                        .get(3)
                        .cv())
                .isCloseTo(0.2333, within(1e-4));
    }

    @Test
    void contrastsNearOneAreStillAcceptedWithTheMeasuredErrors() {
        assertThat(Simulated.estimate(
                                Simulated.stratum("A", new Random(1)),
                                "A",
                                "'targetStrength': {'soundSpeedContrast': 1}")
                        .totalCv())
                .isBetween(0.2, 1.0);
    }

    private static void same(DoubleStream parts, double total) {
        assertThat(parts.sum()).isCloseTo(total, within(1e-9 * total));
    }

    @Test
    void strataOfOneHaulEachStillGiveLimits() {
        List<SurveyRecord> records = IntStream.range(0, 12)
                .boxed()
                .flatMap(i -> Simulated.hauls("A" + i, 1, TrawlType.ROUTINE, 30 + i, 0, new Random(i)).stream())
                .toList();
        Limits limits = Simulated.estimate(records, null, "'replicates': 200").conversionFactorLimits();
        assertThat(limits.upper() / limits.lower()).isGreaterThan(1.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'massLaw': 'given', 'givenMassLaw': {'a': 2e-5} | implausible_mass_law",
                "'classes': {'firstMm': 11, 'lastMm': 65, 'widthMm': 2} | classes_off_grid"
            })
    void doubtsReachTheSurveysResult(String settings, String code) {
        List<SurveyRecord> records = new ArrayList<>(byHand(null).subList(0, 6));
        IntStream.range(0, 12).forEach(transect -> records.add(Simulated.interval("B", transect, 1, 1, transect)));
        records.add(new Stratum("S", "B", 1000));
        assertThat(Simulated.result(records, null, settings).warnings())
                .extracting(Warning::code)
                .contains(code);
    }
}
