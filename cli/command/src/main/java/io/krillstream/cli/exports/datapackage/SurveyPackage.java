package io.krillstream.cli.exports.datapackage;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.cells.MissingMarks;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A package that has been opened. */
public record SurveyPackage(Path folder, Descriptor descriptor) {
    public static final String SETTINGS = "settings.json";
    public static final String RESULTS = "results.json";
    static final String EXACT_RECORDS = "records.json";

    /** Takes the folder, or its descriptor. Empty for any other path. */
    public static Optional<SurveyPackage> at(Path path) throws IOException {
        Path folder = path.endsWith(Descriptor.FILE) ? requireNonNullElse(path.getParent(), Path.of(".")) : path;
        if (!Files.isRegularFile(folder.resolve(Descriptor.FILE))) {
            return Optional.empty();
        }
        SurveyPackage opened = new SurveyPackage(folder, read(folder.resolve(Descriptor.FILE), Descriptor.class));
        List<String> paths = opened.descriptor.resources().stream()
                .map(Descriptor.Resource::path)
                .toList();
        for (String needed : Stream.concat(
                        Stream.of(SETTINGS, RESULTS), opened.descriptor.krillstream().records().stream())
                .toList()) {
            if (!paths.contains(needed) || !Files.isRegularFile(folder.resolve(needed))) {
                throw new BadInputException(folder + " lacks " + needed + ", so its results cannot be made again");
            }
        }
        return Optional.of(opened);
    }

    /** The files that are gone, or no longer have their checksum. */
    public List<String> alteredFiles() throws IOException {
        List<String> altered = new ArrayList<>();
        for (Descriptor.Resource resource : descriptor.resources()) {
            Path file = folder.resolve(resource.path());
            if (!Files.isRegularFile(file)
                    || !Descriptor.Resource.hashOf(Files.readAllBytes(file)).equals(resource.hash())) {
                altered.add(resource.path());
            }
        }
        return altered;
    }

    public List<Survey> surveys() throws IOException, RefusedFileException {
        List<String> records = descriptor.krillstream().records();
        return records.contains(EXACT_RECORDS)
                ? List.of(read(folder.resolve(EXACT_RECORDS), Survey.class))
                : readTables(folder, records);
    }

    public List<Result> results() throws IOException {
        return List.of(read(folder.resolve(RESULTS), Result[].class));
    }

    static List<Survey> readTables(Path folder, List<String> names) throws IOException, RefusedFileException {
        List<SurveyRecord> records = new ArrayList<>();
        for (String name : names) {
            try (SurveyFile file =
                    SurveyFile.read(folder.resolve(name), name, ReadOptions.NONE.with("missing", MissingMarks.NONE))) {
                records.addAll(file.records());
            }
        }
        return Survey.group(records);
    }

    private static <T> T read(Path file, Class<T> type) throws IOException {
        try {
            return Json.read(Files.readString(file), type);
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }
}
