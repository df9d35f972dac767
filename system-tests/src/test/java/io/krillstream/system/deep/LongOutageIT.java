package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.benchmarks.load.Memory;
import io.krillstream.benchmarks.load.SimulatedSeason;
import io.krillstream.cli.admin.DeadLetterTopic;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Half an hour with no broker, while a large upload waits in the outbox. */
@Tag("deep")
class LongOutageIT {
    private static final int MINUTES = 30;
    private static final int INTERVALS = 200_000;

    // One batch of the outbox is 11 MB here, so a single copy left behind would show.
    private static final double MAX_GROWTH_MB = 5;

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 50, unit = TimeUnit.MINUTES)
    void memoryStaysFlatAndEveryEventThenGoesOnceInOrder() throws Exception {
        List<String> services = List.of("ingest", "biomass", "dashboard");
        try (LocalStack stack = LocalStack.kept(
                        new Installation(Checkout.HOME), List.of("biomass"), Ship.QUIET, folder, 0)
                .shortLived()) {
            Ship ship = new Ship(stack.start(), "WAITING", folder);
            SimulatedSeason season = new SimulatedSeason(ship.survey());
            SimulatedSeason.upload(ship.server(), out -> season.writeKrill(out, 20, 100));
            ship.settle();
            stack.kill("kafka");
            SimulatedSeason.upload(ship.server(), out -> season.writeIntervals(out, 0, INTERVALS, 1000));
            List<Memory> memories =
                    services.stream().map(stack::processId).map(Memory::new).toList();

            double[][] heapsMb = new double[services.size()][MINUTES];
            for (int minute = 0; minute < MINUTES; minute++) {
                Thread.sleep(60_000);
                for (int i = 0; i < services.size(); i++) {
                    heapsMb[i][minute] = memories.get(i).liveHeapMb();
                }
            }
            double waiting = ship.metric(stack.addressOf("ingest"), "krill_outbox_depth");
            stack.revive("kafka");
            ship.settle(Duration.ofMinutes(5), () -> {});

            for (int i = 0; i < services.size(); i++) {
                // A look may fall while the relay holds its one batch, or between two tries.
                double first = StatUtils.max(heapsMb[i], 0, 5);
                double last = StatUtils.max(heapsMb[i], MINUTES - 5, 5);
                System.out.printf(
                        "%s: live heap %.1f MB in the first five minutes, %.1f MB in the last%n",
                        services.get(i), first, last);
                assertThat(last).as(services.get(i)).isLessThan(first + MAX_GROWTH_MB);
            }
            Properties broker = new Properties();
            broker.setProperty("bootstrap.servers", stack.broker());
            assertThat(new DeadLetterTopic(broker)
                            .read(Topics.SURVEYS).stream()
                                    .map(record -> CloudEvent.parse(record.value()))
                                    .filter(event -> event.revision() == 2)
                                    .map(CloudEvent::part))
                    .hasSizeGreaterThan(INTERVALS / 1000)
                    .containsExactlyElementsOf(
                            IntStream.range(0, (int) waiting).boxed().toList());
            assertThat(Invocation.find(
                                    ship.results().stream()
                                            .filter(result -> result.kind().equals("biomass"))
                                            .toList(),
                                    "WAITING",
                                    "A",
                                    "1")
                            .estimate()
                            .get("transects")
                            .asInt())
                    .isEqualTo(INTERVALS / 1000);
        }
    }
}
