package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.stack.LocalBroker;
import io.krillstream.system.deep.parts.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The local broker's settings for Windows, tried on this platform. Windows would refuse to replace a segment. */
@Tag("deep")
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class WindowsBrokerIT {
    @TempDir
    Path folder;

    @Test
    void onlyTheBrokerForOtherPlatformsReplacesASegment() throws Exception {
        KafkaRaftServer windows = startAndFill("windows", true);
        KafkaRaftServer other = startAndFill("other", false);
        try {
            await().atMost(Duration.ofMinutes(2)).until(() -> segmentsOf("other") < 10);
            Thread.sleep(5000);

            assertThat(segmentsOf("windows")).isEqualTo(20);
        } finally {
            windows.shutdown();
            other.shutdown();
        }
    }

    /** Each record replaces the last, and has a segment of its own. */
    private KafkaRaftServer startAndFill(String name, boolean onWindows) throws Exception {
        String address = "127.0.0.1:" + Programs.freePort();
        Properties configuration =
                LocalBroker.configuration(folder.resolve(name), address, "127.0.0.1:" + Programs.freePort(), onWindows);
        configuration.setProperty("log.cleaner.backoff.ms", "200");
        KafkaRaftServer server =
                LocalBroker.start(configuration, Uuid.randomUuid().toString());
        Map<String, Object> broker = Map.of("bootstrap.servers", address);
        try (Admin admin = Admin.create(broker);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(broker, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic("results", 1, (short) 1)
                            .configs(Map.of("cleanup.policy", "compact", "segment.ms", "1"))))
                    .all()
                    .get();
            for (int i = 0; i < 20; i++) {
                producer.send(new ProducerRecord<>("results", "unit", "result " + i))
                        .get();
                Thread.sleep(20);
            }
        }
        return server;
    }

    private long segmentsOf(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name).resolve("results-0"))) {
            return files.filter(file -> file.toString().endsWith(".log")).count();
        }
    }
}
