package io.krillstream.cli.commands.files;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.GrymInputs;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.options.ResultSource;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hands estimates to CCAMLR's assessment model. */
@Command(
        name = "grym",
        description = "Recruitment, growth curve, mass law and B0logsd under Grym's names.",
        footer = "%n--survey and --leg choose the survey that gives the mass law and B0logsd.")
public final class GrymCommand extends Subcommand {
    enum Format {
        JSON,
        R
    }

    @Mixin
    private ResultSource source;

    @Option(
            names = "--format",
            paramLabel = "json|r",
            defaultValue = "json",
            description = "JSON, or an R list. Default: ${DEFAULT-VALUE}.")
    private Format format;

    @Option(names = "--weighted", description = "Weight surveys' recruitment by inverse variance.")
    private boolean weighted;

    @Option(
            names = "--default-growth",
            description =
                    "Give the growth curve even if it rests on the default surface, and not on your moult experiments.")
    private boolean defaultGrowth;

    @Override
    protected int run(Terminal terminal) throws IOException {
        ReadOptions chosen = source.readOptions();
        List<Result> results = source.results(
                (kind, unit) -> switch (kind) {
                    case "recruitment-series", "trajectory" -> true;
                    case "biomass" ->
                        unit.stratum() == null
                                && (chosen.survey() == null || chosen.survey().equals(unit.survey()))
                                && (chosen.leg() == null || chosen.leg().equals(unit.leg()));
                    default -> false;
                },
                terminal,
                NameOption.SURVEY,
                NameOption.LEG);
        GrymInputs inputs = new GrymInputs(results, weighted, defaultGrowth);
        terminal.out().println(format == Format.R ? inputs.asR() : inputs.asJson());
        inputs.notes().forEach(terminal::say);
        return 0;
    }
}
