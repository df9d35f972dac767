package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FitOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.growth.model.comparison.ComparisonSettings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two regions. */
@Command(
        name = "compare",
        description = "Could a target sample come from a source, with other growth and mortality?",
        footer =
                "%nA sample is SURVEY, SURVEY/STRATUM or SURVEY/STRATUM/LEG. Repeat --source and --target for more years.")
public final class CompareCommand extends Subcommand {
    private static final String KIND = "compare";

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Hauls, and diet samples as hauls of the trawl_type diet.")
    private List<Path> files;

    @Option(names = "--source", paramLabel = "SAMPLE", description = "Its net hauls, or else its diet samples.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--target", paramLabel = "SAMPLE", description = "Its diet samples, or else its net hauls.")
    private List<String> targets = new ArrayList<>();

    @Mixin
    private FitOptions options;

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (sources.size() != targets.size()) {
            throw new BadInputException("each --source needs one --target");
        }
        LocalFits read = options.fits(files, options.settings(), terminal);
        List<ComparisonSettings.Pair> pairs = IntStream.range(0, sources.size())
                .mapToObj(i -> new ComparisonSettings.Pair(
                        sample(sources.get(i), read.surveys()), sample(targets.get(i), read.surveys())))
                .toList();
        LocalFits fits = pairs.isEmpty()
                ? read
                : new LocalFits(read.surveys(), read.settings().with(KIND, "pairs", pairs), read.threads(), terminal);
        return options.print(
                List.of(fits.synthesise(KIND)
                        .orElseThrow(() -> new BadInputException(
                                "name the samples with --source and --target, or as compare.pairs in the settings"))),
                terminal);
    }

    /** Names may hold slashes themselves, so the text is matched against the samples that there are. */
    private static ComparisonSettings.Sample sample(String text, List<Survey> surveys) {
        Map<String, ComparisonSettings.Sample> known = new TreeMap<>();
        for (Haul haul :
                surveys.stream().flatMap(survey -> survey.hauls().stream()).toList()) {
            known.put(haul.survey(), new ComparisonSettings.Sample(haul.survey(), null, null, null));
            known.putIfAbsent(
                    haul.survey() + "/" + haul.stratum(),
                    new ComparisonSettings.Sample(haul.survey(), haul.stratum(), null, null));
            if (haul.leg() != null) {
                known.putIfAbsent(
                        haul.survey() + "/" + haul.stratum() + "/" + haul.leg(),
                        new ComparisonSettings.Sample(haul.survey(), haul.stratum(), haul.leg(), null));
            }
        }
        return Optional.ofNullable(known.get(Names.normal(text)))
                .orElseThrow(() ->
                        new BadInputException("there is no sample " + text + ". Found: " + Words.some(known.keySet())));
    }
}
