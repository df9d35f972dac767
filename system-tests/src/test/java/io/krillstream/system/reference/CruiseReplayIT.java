package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassEstimator;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassSettingsBuilder;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Unit;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The six South Georgia cruises, estimated after every interval. docs/validation.md quotes these figures. */
@NeedsSharedData
@SecondLane
class CruiseReplayIT {
    private static final double AREA_KM2 = 10_640;
    private static final BiomassSettings SETTINGS = BiomassSettingsBuilder.builder(BiomassSettings.DEFAULTS)
            .replicates(0)
            .build();

    private record Moment(double cv, boolean holdsTheFinalValue) {}

    @Test
    void noHeadlineInTonnesHasACollapsedCvAndMostHoldTheFinishedValue() throws Exception {
        List<Survey> cruises = Survey.group(SurveyFile.read(
                        Path.of(Checkout.shared("data/south-georgia/acoustic.csv")), "acoustic.csv", ReadOptions.NONE)
                .records());

        List<Moment> inTonnes =
                cruises.parallelStream().flatMap(CruiseReplayIT::replay).toList();

        assertThat(cruises).hasSize(6);
        assertThat(inTonnes).hasSize(4046).allMatch(moment -> moment.cv() > 0.1);
        assertThat(inTonnes.stream().filter(Moment::holdsTheFinalValue).count() / (double) inTonnes.size())
                .isCloseTo(0.81, within(0.005));
    }

    private static Stream<Moment> replay(Survey cruise) {
        List<AcousticInterval> inTime = cruise.intervals().stream()
                .sorted(Comparator.comparing(AcousticInterval::time))
                .toList();
        double finished = after(inTime).estimate().biomassTonnes();
        return IntStream.rangeClosed(1, inTime.size())
                .mapToObj(count -> after(inTime.subList(0, count)))
                .flatMap(outcome -> outcome.headlines().stream()
                        .filter(headline -> headline.unit().equals("t") && headline.value() != null)
                        .map(tonnes -> new Moment(
                                outcome.estimate().densityCv(), tonnes.limits().contains(finished))));
    }

    private static Outcome.Estimated<BiomassEstimate> after(List<AcousticInterval> intervals) {
        AcousticInterval any = intervals.get(0);
        Survey survey = new Survey(
                any.survey(), List.of(), intervals, List.of(new Stratum(any.survey(), any.stratum(), AREA_KM2)));
        return (Outcome.Estimated<BiomassEstimate>) new BiomassEstimator()
                .estimate(survey, new Unit(any.survey(), null, null), SETTINGS, new Bootstrap(1, 1));
    }
}
