package io.krillstream.exchange.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.TrawlType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SurveyOutlineTest {

    @Test
    void longTransectKeepsItsEndsAndEvenlySpacedPositions() {
        List<AcousticInterval> intervals = LongStream.range(0, 1000)
                .mapToObj(i -> new AcousticInterval(
                        "S", "A", null, "T", i, null, new Position(-60 - i / 1000.0, -50), 1.0, (double) i, null))
                .toList();

        SurveyOutline.TransectInBrief transect =
                SurveyOutline.of(Survey.of("S", intervals)).transects().get(0);

        assertThat(transect.intervals()).isEqualTo(1000);
        assertThat(transect.meanNasc()).isEqualTo(499.5);
        assertThat(transect.track())
                .isEqualTo(IntStream.concat(IntStream.iterate(0, i -> i < 1000, i -> i + 32), IntStream.of(999))
                        .mapToObj(i -> intervals.get(i).position())
                        .toList());
    }

    @Test
    void listsLegsInOrderOfTime() {
        BiFunction<String, Integer, Haul> haul = (leg, month) -> new Haul(
                "S", "A", leg, "1", LocalDate.of(2020, month, 1), null, null, null, TrawlType.ROUTINE, List.of());

        assertThat(SurveyOutline.of(Survey.of("S", List.of(haul.apply("back", 2), haul.apply("out", 1))))
                        .legs())
                .containsExactly("out", "back");
    }

    @Test
    void saysWhetherTheSurveyHasItsOwnTargetStrength() {
        TargetStrengthTable table = new TargetStrengthTable("S", List.of(new TargetStrengthTable.Value(120, 30, -80)));

        assertThat(SurveyOutline.of(Survey.of("S", List.of(table))).ownTargetStrength())
                .isTrue();
        assertThat(SurveyOutline.of(Survey.of("S", List.of())).ownTargetStrength())
                .isFalse();
    }

    @Test
    void lengthsAllowForPartsOfAHaulThatWereSubsampledDifferently() {
        Haul haul = new Haul(
                "S",
                "A",
                null,
                "1",
                null,
                null,
                null,
                null,
                TrawlType.ROUTINE,
                List.of(
                        Measurement.of(20.4, 10).raisedBy(3.0),
                        Measurement.of(40.4, 10).raisedBy(1.0)));

        SurveyOutline outline = SurveyOutline.of(Survey.of("S", List.of(haul)));

        assertThat(outline.lengths().get(0).byLengthMm()).isEqualTo(Map.of(20L, 15.0, 40L, 5.0));
        assertThat(outline.hauls().get(0).meanLengthMm()).isCloseTo(25.4, within(1e-12));
    }
}
