package io.krillstream.ingest.formats;

import io.krillstream.ingest.formats.internal.RecordCounts;
import io.krillstream.ingest.formats.internal.SurveyFileReader;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.SizeLimit;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The records of a file that was accepted. Those of a large file are kept on disk, until it is closed. */
public final class SurveyFile implements AutoCloseable {
    /** The most bytes in a file, after it is unpacked. */
    public static final long MAX_BYTES = SizeLimit.MAX_BYTES;

    private final String name;
    private final SurveyFileReader.Accepted accepted;

    private SurveyFile(String name, SurveyFileReader.Accepted accepted) {
        this.name = name;
        this.accepted = accepted;
    }

    /** Reads a file in which every haul and interval has its stratum. */
    public static SurveyFile read(Path path, String name, ReadOptions options)
            throws IOException, RefusedFileException {
        return read(path, name, options, List::of);
    }

    /**
     * Reads a file, telling its kind from its content.
     *
     * @param name what to call the file in messages
     * @param strata asked for only if a haul or interval has no stratum, which their polygons then give it
     * @throws RefusedFileException if anything in it is wrong: a file is accepted whole or not at all
     */
    public static SurveyFile read(Path path, String name, ReadOptions options, Supplier<List<Stratum>> strata)
            throws IOException, RefusedFileException {
        return read(path, name, options, strata, new Spellings());
    }

    /** Reads one of several files, whose surveys, strata and legs are spelt as the others have them. */
    public static SurveyFile read(
            Path path, String name, ReadOptions options, Supplier<List<Stratum>> strata, Spellings spellings)
            throws IOException, RefusedFileException {
        return new SurveyFile(name, new SurveyFileReader(name, options, strata, spellings).read(path));
    }

    /** What the file is called in messages. */
    public String name() {
        return name;
    }

    /** Its tables: one, or for a workbook one for each sheet that holds a table. */
    public List<TableSummary> parts() {
        return accepted.tables();
    }

    /** The kind of its first table. */
    public TableKind table() {
        return parts().get(0).table();
    }

    /** The surveys that it has records of, in order. */
    public List<String> surveys() {
        return accepted.spool().surveys();
    }

    /** Whether polygons gave any of its hauls or intervals their strata. */
    public boolean isLocatedByPolygons() {
        return accepted.located();
    }

    /** How much it holds. */
    public RecordCounts counts() {
        return accepted.spool().counts();
    }

    /** The records, which have distinct keys, read as they are asked for. */
    public Stream<SurveyRecord> stream() {
        return accepted.spool().stream().map(accepted.namesakes()::renamed);
    }

    /** All the records, in memory. */
    public List<SurveyRecord> records() {
        return stream().toList();
    }

    /** One warning for each code, which counts the others like it and gives their first rows. */
    public List<Warning> warnings() {
        return accepted.findings().warnings(1);
    }

    /** Each warning by itself, up to a thousand with one code. */
    public List<Warning> everyWarning() {
        return accepted.findings().warnings(Findings.MAX_WARNINGS);
    }

    /** A warning that names the strata of this file's hauls and intervals that have no area among {@code known}. */
    public Optional<Warning> strataWithoutArea(Collection<Stratum> known) {
        Set<List<String>> missing = new LinkedHashSet<>(accepted.spool().strata());
        known.forEach(stratum -> missing.remove(List.of(stratum.survey(), stratum.stratum())));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(FileWarning.NO_AREA.warning(name + ": no area yet for "
                        + Words.some(missing.stream()
                                .map(names -> String.join(" ", names))
                                .toList()) + ". A strata table gives it"));
    }

    @Override
    public void close() {
        accepted.spool().close();
    }
}
