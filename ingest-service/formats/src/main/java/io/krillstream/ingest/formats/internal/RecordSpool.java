package io.krillstream.ingest.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Haul;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a file's records: the first in memory, and the rest of a large file in a file that has no name. */
public final class RecordSpool implements AutoCloseable {
    private static final int VALUES_IN_MEMORY = 200_000;
    private static final int MAX_STRATA = 20_000;

    private record Block(long start, int bytes) {}

    private final Set<String> surveys = new TreeSet<>();
    private final Set<List<String>> strata = new LinkedHashSet<>();
    private final List<SurveyRecord> recent = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private @Nullable FileChannel disk;
    private long values;
    private RecordCounts counts = RecordCounts.NONE;

    void add(SurveyRecord record) {
        count(record);
        recent.add(record);
        // Once there is a file, blocks are small, as each is read back whole.
        if (values > (disk == null ? VALUES_IN_MEMORY : VALUES_IN_MEMORY / 20)) {
            spill();
        }
    }

    /** Whether there are so many surveys or strata that the wrong column must have been used. */
    boolean hasTooManyStrata() {
        return Math.max(surveys.size(), strata.size()) > MAX_STRATA;
    }

    public List<String> surveys() {
        return List.copyOf(surveys);
    }

    /** The survey and stratum of each haul and interval. */
    public Set<List<String>> strata() {
        return strata;
    }

    public RecordCounts counts() {
        return counts;
    }

    public Stream<SurveyRecord> stream() {
        // An iterator over a concatenation would take in all of its first part at once.
        return IntStream.rangeClosed(0, blocks.size())
                .boxed()
                .flatMap(i -> i < blocks.size() ? read(blocks.get(i)) : recent.stream());
    }

    @Override
    public void close() {
        try {
            if (disk != null) {
                disk.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot close a temporary file", e);
        }
    }

    private void count(SurveyRecord record) {
        counts = counts.plus(record);
        String stratum = null;
        if (record instanceof Haul haul) {
            int size = haul.lengthRows();
            values += 4 + size;
            stratum = haul.stratum();
        } else if (record instanceof AcousticInterval interval) {
            values += 4;
            stratum = interval.stratum();
        } else {
            values += record instanceof Cast cast
                    ? cast.readings().size()
                    : record instanceof MoultExperiment experiment
                            ? experiment.moults().size()
                            : 4;
        }
        if (!hasTooManyStrata()) {
            surveys.add(record.survey());
            if (stratum != null) {
                strata.add(List.of(record.survey(), stratum));
            }
        }
    }

    private void spill() {
        try {
            if (disk == null) {
                disk = FileChannel.open(
                        Files.createTempFile("krill-records", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            byte[] lines = recent.stream()
                    .map(record -> RecordKind.of(record).label() + " " + Json.write(record))
                    .collect(Collectors.joining("\n"))
                    .getBytes(UTF_8);
            blocks.add(new Block(disk.position(), lines.length));
            Channels.newOutputStream(disk).write(lines);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the temporary folder", e);
        }
        recent.clear();
        values = 0;
    }

    private synchronized Stream<SurveyRecord> read(Block block) {
        try {
            return new String(
                            Channels.newInputStream(requireNonNull(disk).position(block.start()))
                                    .readNBytes(block.bytes()),
                            UTF_8)
                    .lines()
                    .map(line -> RecordKind.labelled(line.substring(0, line.indexOf(' ')))
                            .read(line.substring(line.indexOf(' '))));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a temporary file", e);
        }
    }
}
