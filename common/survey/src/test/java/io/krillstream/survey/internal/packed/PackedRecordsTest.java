package io.krillstream.survey.internal.packed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.Sex;
import io.krillstream.survey.internal.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Simulated records, with every field now there and now absent. */
class PackedRecordsTest {
    private final Random random = new Random(1);

    @Test
    void intervalsComeBackAsTheyWentInAndInOrder() {
        List<AcousticInterval> intervals = intervals(5000);

        assertThat(PackedIntervals.of(intervals))
                .isEqualTo(
                        intervals.stream().sorted(PackedIntervals.ALONG_TRACK).toList());
    }

    @Test
    void partOfASurveyHasTheDigestsThatItWouldHaveAlone() {
        List<AcousticInterval> intervals = intervals(20_000);
        List<AcousticInterval> north = intervals.stream()
                .filter(each -> each.leg() == null && each.stratum().equals("north"))
                .toList();

        PackedIntervals part = PackedIntervals.of(intervals).within(null, Set.of("north"));

        assertThat(part).isEqualTo(PackedIntervals.of(north));
        assertThat(part.digests())
                .hasSize(2)
                .isEqualTo(PackedIntervals.of(north).digests());
    }

    @Test
    void everyFieldOfAnIntervalIsInItsDigest() {
        ObjectNode whole = Json.MAPPER.valueToTree(new AcousticInterval(
                "S",
                "A",
                "1",
                "T",
                0L,
                Instant.EPOCH,
                new Position(0, 0),
                0.0,
                0.0,
                0.0,
                120.0,
                "swarm",
                "none",
                "soft_seabed"));
        List<JsonNode> variants = new ArrayList<>(List.of(whole));
        whole.properties()
                .forEach(field -> variants.add(
                        field.getValue().isTextual() && !field.getKey().equals("time")
                                ? whole.deepCopy().put(field.getKey(), "other")
                                : whole.deepCopy().putNull(field.getKey())));

        assertThat(variants.stream()
                        .map(json -> PackedIntervals.of(List.of(Json.read(json, AcousticInterval.class)))
                                .digests()))
                .hasSize(1 + AcousticInterval.class.getRecordComponents().length)
                .doesNotHaveDuplicates();
    }

    @Test
    void storedBlockReadsBackUnlessItIsDamaged() {
        IntervalBlock block =
                IntervalBlock.cut(PackedIntervals.of(intervals(500))).get(0);
        byte[] damaged = block.write();
        damaged[damaged.length - 1]++;

        assertThat(IntervalBlock.read(block.write(), block.digest())).isEqualTo(block);
        assertThatIllegalArgumentException().isThrownBy(() -> IntervalBlock.read(damaged, block.digest()));
    }

    @Test
    void measurementsComeBackAsTheyWentInAndEachHasItsOwnDigest() {
        List<Measurement> krill = Stream.generate(() -> new Measurement(
                        20 + random.nextInt(2),
                        random.nextBoolean() ? 1 : Integer.MAX_VALUE,
                        maybe(Sex.values()[0]),
                        maybe(0.25),
                        maybe("3A"),
                        maybe("3A"),
                        maybe(2.5)))
                .limit(500)
                .distinct()
                .toList();

        assertThat(PackedMeasurements.of(krill)).isEqualTo(krill).hasSameHashCodeAs(krill);
        assertThat(krill.stream().map(one -> PackedMeasurements.of(List.of(one)).digest()))
                .doesNotHaveDuplicates();
    }

    private List<AcousticInterval> intervals(int count) {
        return Stream.generate(() -> {
                    Instant time = maybe(Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)));
                    return new AcousticInterval(
                            "S",
                            random.nextBoolean() ? "north" : "south",
                            maybe("1"),
                            "T" + random.nextInt(2),
                            time == null ? Long.valueOf(random.nextLong()) : maybe(random.nextLong()),
                            time,
                            maybe(new Position(-60 - random.nextDouble(), random.nextDouble())),
                            maybe(random.nextDouble()),
                            maybe(0.0),
                            maybe(random.nextDouble()),
                            maybe(38.0),
                            maybe("swarm"),
                            maybe("none"),
                            maybe("soft_seabed"));
                })
                .limit(count)
                .toList();
    }

    private <T> T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }
}
