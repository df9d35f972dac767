package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times an archive of surveys, and then many copies of it, each on a new stack. */
@Command(
        name = "archive-scale",
        description = "From the upload of many surveys until all are estimated, with default settings.")
public final class ArchiveScale implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The archive's tables.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--copies", split = ",", defaultValue = "1,10", description = "Default: ${DEFAULT-VALUE}.")
    private List<Integer> copies = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        double first = 0;
        for (int count : copies) {
            List<SurveyRecord> records = new ArrayList<>();
            for (int copy = 0; copy < count; copy++) {
                String suffix = "-" + copy;
                records.addAll(LoadedStack.read(
                        files, json -> json.put("survey", json.path("survey").asText() + suffix)));
            }
            List<TidyTable> tables = RecordTables.of(records);
            try (LoadedStack stack = new LoadedStack()) {
                long started = System.nanoTime();
                stack.estimate(tables);
                double seconds = (System.nanoTime() - started) / 1e9;
                first = first == 0 ? seconds : first;
                Rows.print(
                        "%d surveys, %d results: %.0f s, %.1f times the first",
                        Survey.group(records).size(), stack.soundResults().size(), seconds, seconds / first);
            }
        }
        return 0;
    }
}
