package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FitOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.schema.NamedSurvey;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.readers.RecruitmentTable;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.recruitment.model.internal.series.TablePooling;
import io.krillstream.survey.Names;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the models in this process. */
@Command(
        name = "estimate",
        description = "Estimate from files, with no servers.",
        footer = "%n--survey, --stratum and --leg also choose which results are wanted.")
public final class EstimateCommand extends Subcommand {
    /** The kinds on the class path, for the help text. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Estimators.descriptions().stream().map(KindDescription::kind).iterator();
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kind;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Survey tables. recruitment-series also takes one table of R and SE.")
    private List<Path> files;

    @Option(
            names = "--surveys",
            split = ",",
            paramLabel = "NAME",
            description = "The surveys that enter a series. Default: all.")
    private List<String> surveys = new ArrayList<>();

    @Option(
            names = "--covariate",
            paramLabel = "VARIABLE",
            description = "For growth-series: fit growth as a function of this.")
    private @Nullable String covariate;

    @Mixin
    private FitOptions fit;

    @Override
    protected int run(Terminal terminal) throws IOException, RefusedFileException {
        if (!kind.equals("growth-series")) {
            given().refuse("is for growth-series", "--covariate");
        }
        if (Estimators.isAcrossSurveys(kind)) {
            return fit.print(List.of(series(terminal)), terminal);
        }
        Estimator<?, ?> estimator = Estimators.of(kind);
        given().refuse("is for a series. To choose one survey, use --survey", "--surveys");
        if (AdviceKind.isAdvice(kind)) {
            return fit.print(
                    AdviseCommand.advice(
                            List.of(estimator),
                            fit.fits(files, fit.settings(), terminal, NameOption.SURVEY),
                            fit.readOptions()),
                    terminal);
        }
        return fit.print(byUnit(estimator, terminal), terminal);
    }

    private List<Result> byUnit(Estimator<?, ?> estimator, Terminal terminal) throws IOException {

        ReadOptions options = fit.readOptions();
        // Growth is between legs, so no leg has a result of its own.
        LocalFits fits = kind.equals("growth")
                ? fit.fits(files, fit.settings(), terminal, NameOption.SURVEY, NameOption.STRATUM)
                : fit.fits(files, fit.settings(), terminal, NameOption.values());
        SurveyArchive archive = fits.archive(estimator);
        List<Unit> wanted = new Selection(options.survey(), options.stratum(), options.leg())
                .from(archive.units(), fits.surveysWithUnlistedUnits(estimator), kind);
        return archive.results(Set.copyOf(wanted)::contains);
    }

    private Result series(Terminal terminal) throws IOException, RefusedFileException {
        ReadOptions options = fit.readOptions();
        Settings settings = withSeries(
                covariate == null ? fit.settings() : fit.settings().with(kind, "covariate", Names.normal(covariate)),
                kind,
                surveys,
                options);
        if (kind.equals(TablePooling.KIND) && files.size() == 1) {
            Optional<RecruitmentTable> table =
                    RecruitmentTable.read(InputFiles.readable(files.get(0)), SurveyPaths.nameOf(files.get(0)), options);
            if (table.isPresent()) {
                given().refuse("needs hauls, and not a table of R and SE", "--stratum", "--leg", "--replicates");
                terminal.warn(table.get().warnings());
                List<TablePooling.Row> rows = table.get().entries().stream()
                        .map(entry -> new TablePooling.Row(entry.survey(), entry.proportion(), entry.standardError()))
                        .toList();
                Result pooled = TablePooling.of(rows, settings);
                NamedSurvey.requireAmong(
                        rows.stream().map(TablePooling.Row::survey).toList(), settings, kind, SeriesSettings.DEFAULTS);
                return pooled;
            }
        }
        LocalFits fits = kind.equals(TablePooling.KIND) && options.leg() != null
                ? fit.fits(
                        files, settings.with(kind, "leg", options.leg()), terminal, NameOption.STRATUM, NameOption.LEG)
                : fit.fits(files, settings, terminal, NameOption.STRATUM);
        return fits.synthesise(kind)
                .orElseThrow(() -> new BadInputException("these files hold nothing to estimate " + kind + " from"));
    }

    /** Puts {@code --surveys} and {@code --stratum} into the settings of a series. */
    static Settings withSeries(Settings settings, String kind, List<String> surveys, ReadOptions options) {
        Settings chosen = surveys.isEmpty()
                ? settings
                : settings.with(
                        kind, "surveys", surveys.stream().map(Names::normal).toList());
        return options.stratum() == null ? chosen : chosen.with(kind, "stratum", options.stratum());
    }
}
