package io.krillstream.cli.exports.datapackage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.exports.ResultFolder;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.exchange.upload.Change;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a package. Its descriptor comes last, so a folder that has one is whole. */
public final class PackageWriter {
    private final Path folder;
    private final List<Descriptor.Resource> resources = new ArrayList<>();

    /** Makes the folder. One that holds anything is refused, as that could be taken for a part of the package. */
    public PackageWriter(Path path) throws IOException {
        this.folder = ResultFolder.create(path).path();
        try (Stream<Path> held = Files.list(folder)) {
            if (held.findAny().isPresent()) {
                throw new BadInputException("--out: " + path + " is not empty. Name a new folder");
            }
        }
    }

    /** Takes the changes up to the revision that is exported, and the results at that revision. */
    public void write(Survey survey, Settings settings, List<Change> changes, List<Result> results, int madeAgain)
            throws IOException {
        long revision = changes.get(changes.size() - 1).revision();
        List<String> records = writeRecords(survey);
        add(SurveyPackage.SETTINGS, OutputFile.json(inForce(settings, results)) + "\n", null);
        add(SurveyPackage.RESULTS, OutputFile.json(results) + "\n", null);
        add(tableOf(changes));
        Descriptor descriptor = new Descriptor(
                ("krill-" + survey.name() + "-" + revision)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9]+", "-"),
                "Krill survey " + survey.name() + ", revision " + revision,
                revision + ".0.0",
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                new Descriptor.Origin(
                        survey.name(),
                        revision,
                        Release.VERSION,
                        records,
                        madeAgain,
                        changes.stream()
                                .filter(change -> change.leftOut() != null || change.revision() == revision)
                                .map(change -> asItWas(change, changes))
                                .toList()),
                resources);
        Files.writeString(folder.resolve(Descriptor.FILE), OutputFile.json(descriptor) + "\n");
    }

    /** Returns the files that hold the records: the tables, or exact JSON if the tables do not read back the same. */
    private List<String> writeRecords(Survey survey) throws IOException {
        List<SurveyRecord> records = survey.records();
        for (TidyTable table : RecordTables.of(records)) {
            add(table);
        }
        Optional<String> polygons = RecordTables.geoJson(records);
        if (polygons.isPresent()) {
            add("strata.geojson", polygons.get() + "\n", null);
        }
        List<String> tables = resources.stream().map(Descriptor.Resource::path).toList();
        if (readsBack(tables, survey)) {
            return tables;
        }
        add(SurveyPackage.EXACT_RECORDS, Json.write(survey) + "\n", null);
        return List.of(SurveyPackage.EXACT_RECORDS);
    }

    private boolean readsBack(List<String> tables, Survey survey) throws IOException {
        try {
            return SurveyPackage.readTables(folder, tables).equals(List.of(survey));
        } catch (RefusedFileException notAsOneTable) {
            return false;
        }
    }

    /** Every setting as the results had it, since a later release may have other defaults. */
    private static JsonNode inForce(Settings settings, List<Result> results) {
        ObjectNode all = settings.withSeed(settings.seed()).toJson().deepCopy();
        results.stream()
                .filter(result -> !AdviceKind.isAdvice(result.kind()) && result.status() != Status.FAILED)
                .sorted(Comparator.comparingLong(Result::revision))
                .forEach(result -> all.set(result.kind(), result.settings()));
        return all;
    }

    /** Marks a change as undone only if it was so at the exported revision. */
    private static Change asItWas(Change change, List<Change> changes) {
        boolean undone = false;
        for (Change later : changes) {
            undone = Objects.equals(later.undoes(), change.revision())
                    || (undone && !Objects.equals(later.reinstates(), change.revision()));
        }
        return new Change(
                change.revision(),
                change.actor(),
                change.type(),
                change.time(),
                change.upload(),
                change.file(),
                change.undoes(),
                change.reinstates(),
                undone,
                change.leftOut(),
                change.reason(),
                List.of());
    }

    private static TidyTable tableOf(List<Change> changes) {
        return new TidyTable(
                "changes",
                List.of("revision", "time", "by", "what", "reason"),
                changes.stream()
                        .map(change -> Arrays.<@Nullable Object>asList(
                                change.revision(),
                                OffsetDateTime.parse(change.time()).toInstant().truncatedTo(ChronoUnit.SECONDS),
                                change.actor(),
                                change.inWords(),
                                change.reason()))
                        .toList());
    }

    private void add(TidyTable table) throws IOException {
        add(table.name() + ".csv", table.csv(), Descriptor.Schema.of(table));
    }

    private void add(String name, String text, Descriptor.@Nullable Schema schema) throws IOException {
        byte[] content = text.getBytes(UTF_8);
        Files.write(folder.resolve(name), content);
        resources.add(Descriptor.Resource.of(name, content, schema));
    }
}
