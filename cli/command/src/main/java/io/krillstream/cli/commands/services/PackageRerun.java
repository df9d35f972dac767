package io.krillstream.cli.commands.services;

import io.krillstream.cli.exports.ResultFolder;
import io.krillstream.cli.exports.datapackage.Descriptor;
import io.krillstream.cli.exports.datapackage.Differences;
import io.krillstream.cli.exports.datapackage.SurveyPackage;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.SettingsOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the results of an exported survey again. It needs no server, as a result is the same wherever it is made. */
record PackageRerun(SurveyPackage exported, Terminal terminal) {
    private static final int LISTED = 20;

    /** Returns the exit code, which is 1 if a result or a file is not as it was. */
    int into(Path out) throws IOException, RefusedFileException {
        if (Files.exists(out.resolve(Descriptor.FILE))) {
            throw new BadInputException(
                    "--out: " + out + " holds an exported survey, whose results would be overwritten");
        }
        ResultFolder folder = ResultFolder.create(out);
        List<Result> earlier = exported.results();
        List<Survey> surveys = exported.surveys();
        Settings settings = SettingsOptions.read(exported.folder().resolve(SurveyPackage.SETTINGS));
        LocalFits fits = new LocalFits(surveys, settings, Runtime.getRuntime().availableProcessors(), terminal);
        List<Result> results = fits.ofEachSurvey((kind, unit) -> true);
        folder.write(
                results,
                surveys.stream().map(SurveyOutline::of).toList(),
                exported.descriptor().krillstream().changes());
        int code = new ResultPrinter(terminal).print(results, false);
        terminal.say("The results are in " + out);
        return isAsItWas(earlier, results) ? code : 1;
    }

    private boolean isAsItWas(List<Result> earlier, List<Result> results) throws IOException {
        PrintWriter out = terminal.out();
        out.println();
        List<String> altered = exported.alteredFiles();
        altered.forEach(file -> out.println(file + " has changed since the export: its checksum differs"));
        List<String> differences = Differences.between(earlier, results);
        String those = " those of " + exported.descriptor().krillstream().survey() + " at revision "
                + exported.descriptor().krillstream().revision();
        if (differences.isEmpty()) {
            out.println("All " + results.size() + " results are identical to" + those);
            return altered.isEmpty();
        }
        out.println(Words.count(differences.size(), "result differs", "results differ") + " from" + those + ":");
        differences.stream()
                .limit(terminal.verbose() ? differences.size() : LISTED)
                .forEach(line -> out.println("  " + line));
        if (!terminal.verbose() && differences.size() > LISTED) {
            out.println("  and " + (differences.size() - LISTED) + " more, which --verbose shows");
        }
        List<String> versions = earlier.stream()
                .map(result -> result.provenance().version())
                .distinct()
                .toList();
        if (!versions.equals(List.of(Release.VERSION))) {
            out.println("They were made by version " + Words.some(versions) + ", and this is " + Release.VERSION
                    + ". The changelog names every change to a number");
        }
        return false;
    }
}
