package io.krillstream.cli.admin;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Lists dead letters, and sends the record that one points to again. */
public record DeadLetterTopic(Properties broker) {
    private static final Duration POLL = Duration.ofMillis(500);

    /** A line for each: where the record is, who could not read it, and why. */
    public List<String> list() {
        return read(Topics.DEAD_LETTERS).stream()
                .map(record -> {
                    DeadLetter letter = CloudEvent.parse(record.value()).dataAs(DeadLetter.class);
                    return (letter.topic() + ":" + letter.partition() + ":" + letter.offset() + "  "
                                    + Instant.ofEpochMilli(record.timestamp()) + "  " + record.key() + "  "
                                    + letter.reason())
                            .replaceAll("\\p{Cc}", " ");
                })
                .toList();
    }

    public void replay(String place) throws InterruptedException, ExecutionException {
        Matcher parts = Pattern.compile("([\\w.-]+):(\\d{1,9}):(\\d{1,18})").matcher(place);
        if (!parts.matches() || list().stream().noneMatch(line -> line.startsWith(place + " "))) {
            throw new BadInputException(
                    "there is no dead letter at " + place + ". Give the first word of a line of the list");
        }
        TopicPartition partition = new TopicPartition(parts.group(1), Integer.parseInt(parts.group(2)));
        long offset = Long.parseLong(parts.group(3));
        try (KafkaConsumer<String, String> consumer = consumer();
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(broker, new StringSerializer(), new StringSerializer())) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, offset);
            ConsumerRecord<String, String> record = consumer.poll(Duration.ofSeconds(30)).records(partition).stream()
                    .filter(each -> each.offset() == offset)
                    .findFirst()
                    .orElseThrow(() -> new CommandException("the record at " + place + " is no longer on its topic"));
            producer.send(new ProducerRecord<>(
                            record.topic(), record.partition(), record.key(), record.value(), record.headers()))
                    .get();
        }
    }

    /** All that is on a topic now. */
    public List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer = consumer()) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(each -> new TopicPartition(topic, each.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(POLL).forEach(records::add);
            }
            return records;
        }
    }

    private KafkaConsumer<String, String> consumer() {
        return new KafkaConsumer<>(broker, new StringDeserializer(), new StringDeserializer());
    }
}
