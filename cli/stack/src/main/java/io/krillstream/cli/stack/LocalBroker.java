package io.krillstream.cli.stack;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A Kafka broker that is its own controller. */
public final class LocalBroker {
    private LocalBroker() {}

    /** Takes its folder, its port and its controller's port. */
    public static void main(String[] args) throws Exception {
        KafkaRaftServer server = start(
                configuration(
                        Path.of(args[0]),
                        Ports.HOST + ":" + args[1],
                        Ports.HOST + ":" + args[2],
                        File.separatorChar == '\\'),
                Uuid.randomUuid().toString());
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.awaitShutdown();
    }

    /** Formats the broker's folder first, if it is new. */
    public static KafkaRaftServer start(Properties configuration, String clusterId) throws Exception {
        Path folder = Path.of(configuration.getProperty("log.dirs"));
        if (!Files.exists(folder.resolve("meta.properties"))) {
            new Formatter()
                    .setPrintStream(System.out)
                    .setNodeId(Integer.parseInt(configuration.getProperty("node.id")))
                    .setClusterId(clusterId)
                    .setDirectories(List.of(folder.toString()))
                    .setMetadataLogDirectory(folder.toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(configuration), Time.SYSTEM);
        server.startup();
        return server;
    }

    public static Properties configuration(Path folder, String broker, String controller, boolean onWindows) {
        Properties properties = new Properties();
        properties.setProperty("process.roles", "broker,controller");
        properties.setProperty("node.id", "1");
        properties.setProperty("controller.quorum.voters", "1@" + controller);
        properties.setProperty("controller.listener.names", "CONTROLLER");
        properties.setProperty("listeners", "PLAINTEXT://" + broker + ",CONTROLLER://" + controller);
        properties.setProperty("advertised.listeners", "PLAINTEXT://" + broker);
        properties.setProperty("log.dirs", folder.toString());
        properties.setProperty("auto.create.topics.enable", "false");
        properties.setProperty("offsets.topic.replication.factor", "1");
        properties.setProperty("offsets.topic.num.partitions", "1");
        properties.setProperty("transaction.state.log.replication.factor", "1");
        properties.setProperty("transaction.state.log.min.isr", "1");
        properties.setProperty("group.initial.rebalance.delay.ms", "0");
        properties.setProperty("group.min.session.timeout.ms", "1000");
        properties.setProperty("log.cleaner.dedupe.buffer.size", "8388608");
        // Nothing reads this broker's metrics by JMX, and to register them slows its start.
        properties.setProperty("metric.reporters", "");
        properties.setProperty("log.index.size.max.bytes", "1048576");
        // There is no replica to fall back on after a power cut, so a record is on disk before it is confirmed.
        properties.setProperty("log.flush.interval.messages", "1");
        if (onWindows) {
            // Kafka renames a segment to compact or delete it. Windows refuses while it is mapped, and the broker halts
            // (KAFKA-1194).
            properties.setProperty("log.cleaner.enable", "false");
            properties.setProperty("log.retention.ms", "-1");
            properties.setProperty("metadata.max.retention.ms", "-1");
            properties.setProperty("metadata.max.retention.bytes", "-1");
            properties.setProperty("metadata.max.idle.interval.ms", "0");
        }
        return properties;
    }
}
