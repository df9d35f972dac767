package io.krillstream.cli.commands.acoustics;

import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.internal.targetstrength.DbWindows;
import io.krillstream.biomass.model.internal.targetstrength.Lengths;
import io.krillstream.biomass.model.internal.targetstrength.Sdwba;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.Numbers;
import io.krillstream.cli.options.ReadingOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the target-strength model by itself. */
@Command(
        name = "target-strength",
        description = "Target strength by length from the SDWBA model, or dB-difference windows, as CSV.",
        footer = "%nFiles are read with the options of krill check. --survey also writes that name into the table.")
public final class TargetStrengthCommand extends Subcommand {

    private static final List<String> WINDOW_HEADINGS =
            List.of("min_mm", "max_mm", "sv120_38_min", "sv120_38_max", "sv200_120_min", "sv200_120_max");

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Hauls, for the windows of each survey's own lengths. A table of target strength takes the place of the model.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--frequency", split = ",", paramLabel = "KHZ", description = "A column for each. Default: 120.")
    private List<Double> frequenciesKhz = new ArrayList<>();

    @Option(
            names = "--lengths",
            paramLabel = "MIN-MAX",
            defaultValue = "10-67",
            description = "The lengths of the table, in mm. Default: ${DEFAULT-VALUE}.")
    private String lengths;

    @Option(
            names = "--step",
            paramLabel = "MM",
            defaultValue = "1",
            description = "The step between them. Default: ${DEFAULT-VALUE}.")
    private double stepMm;

    @Option(
            names = "--windows",
            split = ",",
            paramLabel = "MIN-MAX",
            description = "Print the windows for krill of these lengths, in mm.")
    private List<String> windows = new ArrayList<>();

    @Mixin
    private ModelOptions model;

    @Mixin
    private ReadingOptions.WithoutFrequency reading;

    @Override
    protected int run(Terminal terminal) throws IOException {
        boolean wantsTable = files.isEmpty() && windows.isEmpty();
        if (!wantsTable) {
            given().refuse(
                            "is for the table. The windows are always of 38, 120 and 200 kHz, and of the krill's own lengths",
                            "--frequency",
                            "--lengths",
                            "--step");
        }
        if (files.isEmpty()) {
            reading.given().refuseAllBut("needs files", wantsTable ? "--survey" : "");
        }
        try {
            TidyTable table = wantsTable ? table(terminal) : windows(terminal);
            table.csv().lines().forEach(terminal.out()::println);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        return 0;
    }

    private TidyTable table(Terminal terminal) {
        Range range = Numbers.range("--lengths", lengths);
        Lengths each = Lengths.between(range.min(), range.max(), stepMm);
        TargetStrengthSettings parameters = model.parameters();
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("length_mm", each.each(mm -> mm));
        for (double khz : frequenciesKhz.isEmpty() ? List.of(Frequencies.USUAL_KHZ) : frequenciesKhz) {
            Sdwba sdwba = new Sdwba(khz, parameters);
            terminal.warn(sdwba.warning().stream().toList());
            columns.put("TS" + Words.plain(khz), sdwba.decibels(each));
        }
        String name = reading.readOptions().survey();
        return new TidyTable(
                "target-strength",
                Stream.concat(Stream.ofNullable(name).map(any -> "survey"), columns.keySet().stream())
                        .toList(),
                IntStream.range(0, each.count())
                        .mapToObj(j -> row(name, columns.values().stream().mapToDouble(column -> column[j])))
                        .toList());
    }

    private TidyTable windows(Terminal terminal) throws IOException {
        TargetStrengthSettings parameters = model.parameters();
        ReadOptions options = reading.readOptions();
        InputFiles input = InputFiles.read(InputFiles.Source.of(files, options));
        terminal.warn(input.warnings());
        List<Survey> surveys = input.surveys();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Survey each : files.isEmpty() ? List.of(Survey.of("none", List.of())) : surveys) {
            terminal.warn(doubts(each, parameters));
            for (Range range : ranges(each)) {
                DbWindows found = DbWindows.of(range, each.ancillary().targetStrength(), parameters);
                rows.add(row(
                        files.isEmpty() ? null : each.name(),
                        Stream.of(range, found.at120Less38(), found.at200Less120())
                                .flatMapToDouble(ends -> DoubleStream.of(ends.min(), ends.max()))));
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(
                    "these files hold no lengths of netted krill. Add hauls, or pass --windows MIN-MAX");
        }
        return new TidyTable(
                "windows",
                Stream.concat(Stream.of("survey").filter(any -> !files.isEmpty()), WINDOW_HEADINGS.stream())
                        .toList(),
                rows);
    }

    private List<Warning> doubts(Survey each, TargetStrengthSettings parameters) {
        List<Warning> doubts = new ArrayList<>();
        if (!each.ancillary().targetStrength().isEmpty() && !parameters.hasCcamlrParameters()) {
            doubts.add(BiomassWarning.MODEL_UNUSED.warning("the windows of " + each.name()
                    + " are from its table, so the model's options do not change them"));
        }
        if (windows.isEmpty()
                && each.hauls().stream().anyMatch(haul -> haul.measured() > 0)
                && each.hauls().stream().anyMatch(haul -> !haul.densities().isEmpty())) {
            doubts.add(BiomassWarning.PROPORTIONS_UNUSED.warning("the lengths of " + each.name()
                    + " are those of its measured krill, without the densities or proportions"));
        }
        return doubts;
    }

    private List<Range> ranges(Survey each) {
        return windows.isEmpty()
                ? DbWindows.lengthsOf(each.hauls().stream()
                                .filter(haul -> haul.trawlType() != TrawlType.DIET)
                                .toList())
                        .stream()
                        .toList()
                : windows.stream().map(text -> Numbers.range("--windows", text)).toList();
    }

    private static List<@Nullable Object> row(@Nullable String name, DoubleStream numbers) {
        List<@Nullable Object> row = new ArrayList<>(Stream.ofNullable(name).toList());
        numbers.forEach(number -> row.add(BigDecimal.valueOf(number).setScale(4, RoundingMode.HALF_EVEN)));
        return row;
    }
}
