package io.krillstream.cli.commands.services;

import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.ResultFolder;
import io.krillstream.cli.exports.datapackage.SurveyPackage;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.options.SettingsOptions;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.exchange.schema.NamedSurvey;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.Names;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: files in, results out, through the whole pipeline. */
@Command(name = "run", description = "Start the services, send the files, write the results, and stop.")
public final class RunCommand extends Subcommand {
    private static final int FEW_HAULS = 1000;

    @Parameters(
            paramLabel = "FILE",
            description = "Survey tables, or a folder that export survey wrote. Default: the simulated example cruise.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "krill-results",
            description = "Where to write the results. Default: ${DEFAULT-VALUE}.")
    private Path out;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private SettingsOptions settingsOptions;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException, RefusedFileException {
        Optional<SurveyPackage> exported = files.size() == 1 ? SurveyPackage.at(files.get(0)) : Optional.empty();
        if (exported.isPresent()) {
            given().refuseAllBut(
                            "cannot change an exported survey, which is run as it is. To use it, name the tables",
                            "--out");
            return new PackageRerun(exported.get(), terminal).into(out);
        }
        Installation installation = Installation.find();
        if (files.isEmpty()) {
            terminal.say("No files were named, so the simulated example cruise is used");
        }
        Settings settings = settingsOptions.settings();
        SettingsSections sections = SettingsSections.installed();
        Settings acrossSurveys = sections.within(Scope.ACROSS_SURVEYS, settings);
        Settings ofEachSurvey = sections.within(Scope.SURVEY, settings);
        InputFiles input = fileOptions.read(files.isEmpty() ? installation.exampleCruise() : files, terminal);
        NameOption.requireUse(input, given());
        if (input.inputs().isEmpty()) {
            throw new BadInputException("these files hold nothing to estimate from");
        }
        List<String> surveys = input.inputs().stream()
                .flatMap(file -> file.file().surveys().stream())
                .distinct()
                .toList();
        sections.kinds().forEach(kind -> NamedSurvey.requireAmong(surveys, settings, kind.kind(), kind.defaults()));
        ResultFolder folder = ResultFolder.create(out);

        try (LocalStack stack = LocalStack.temporary(installation, Estimators.kindsOf(Estimators.all()), terminal)) {
            stack.unwatched(sections.names()).recordingClasses();
            long hauls = input.inputs().stream()
                    .mapToLong(file -> file.file().counts().hauls())
                    .sum();
            Server server = (hauls <= FEW_HAULS ? stack.shortLived() : stack).startForFiles();
            Revisions revisions = new Revisions();
            if (!ofEachSurvey.equals(Settings.DEFAULTS)) {
                surveys.forEach(survey -> server.set(survey, ofEachSurvey));
            }
            for (InputFiles.Input file : input.inputs()) {
                Receipt receipt = server.upload(file.path(), file.file().name(), file.options());
                terminal.say(receipt.inWords());
                revisions.add(receipt);
            }
            // These may name surveys, which the server must have by then.
            revisions.add(Names.ALL_SURVEYS, server.set(Names.ALL_SURVEYS, acrossSurveys));
            List<SurveyOutline> outlines = revisions.surveys().stream()
                    .filter(survey -> !survey.equals(Names.ALL_SURVEYS))
                    .map(server::outline)
                    .toList();
            stack.awaitEstimators(server);
            revisions.await(server, terminal, stack::requireAlive);
            List<Result> results = LocalFits.withFollowers(
                    server.results(null).stream()
                            .filter(result -> result.status() != Status.WITHDRAWN)
                            .toList(),
                    acrossSurveys,
                    revisions.sum());
            folder.write(results, outlines, List.of());
            int code = new ResultPrinter(terminal).print(results, false);
            terminal.out().flush();
            terminal.say("The results are in " + out + ". Open " + out.resolve("report.html") + " in a browser");
            stack.finish();
            return code;
        }
    }
}
