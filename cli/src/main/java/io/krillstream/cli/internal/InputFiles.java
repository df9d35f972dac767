package io.krillstream.cli.internal;

import io.krillstream.cli.internal.terminal.BadInputException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Names;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files named on a command line, all read and found sound. */
record InputFiles(List<Input> inputs) {
    record Input(Path path, SurveyFile file) {}

    /** Reads every file, so that one refusal reports on them all. */
    static InputFiles read(List<Path> paths, ReadOptions options) throws IOException {
        List<Input> inputs = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Path path : paths) {
            try {
                inputs.add(new Input(path, SurveyFile.read(readable(path), nameOf(path), options)));
            } catch (RefusedFileException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        if (!refusals.isEmpty()) {
            throw new BadInputException(String.join("\n", refusals));
        }
        // Hauls go last, so that a server fits nothing that areas and acoustics would then change.
        inputs.sort(Comparator.comparing(input -> input.file().table()));
        return new InputFiles(inputs);
    }

    static Path readable(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file");
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + " is a folder or a pipe. Name files");
        }
        if (!Files.isReadable(path)) {
            throw new BadInputException(path + " cannot be read: permission denied");
        }
        return path;
    }

    List<SurveyRecord> records() {
        return inputs.stream().flatMap(input -> input.file().records().stream()).toList();
    }

    List<Survey> surveys() {
        return Survey.group(records());
    }

    /** Each file's own warnings, and one for each file whose records replace an earlier file's. */
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        Map<List<String>, SurveyRecord> seen = new HashMap<>();
        for (Input input : inputs) {
            warnings.addAll(input.file().warnings());
            List<String> replaced = new ArrayList<>();
            for (SurveyRecord record : input.file().records()) {
                SurveyRecord earlier = seen.put(List.of(record.survey(), record.key()), record);
                if (earlier != null && !earlier.equals(record)) {
                    replaced.add(record.survey() + " " + record.key());
                }
            }
            if (!replaced.isEmpty()) {
                warnings.add(new Warning(
                        "replaced_records",
                        input.file().name() + " replaces " + Words.count(replaced.size(), "record")
                                + " of an earlier file: " + Words.some(replaced)));
            }
        }
        return warnings;
    }

    static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName()).replaceAll("\\p{Cc}", "?");
        return Names.fault(name).isEmpty() ? name : "file";
    }
}
