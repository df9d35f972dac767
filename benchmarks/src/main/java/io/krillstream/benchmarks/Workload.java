package io.krillstream.benchmarks;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A fit that is timed here and in R, on the same input. */
public enum Workload {
    GROWTH(new Unit("AMLR1996", "EI", null), List.of("amlr/hauls.csv"), "increment30"),
    RECRUITMENT(new Unit("AMLR1998", "EI", "A"), List.of("amlr/hauls.csv"), "proportion"),
    BIOMASS(
            new Unit("SIM2021", "EAST", null),
            List.of("simulated/hauls.csv", "simulated/acoustic.csv", "simulated/strata.csv"),
            "conversionFactor");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Unit unit;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> files;

    private final String figure;

    Workload(Unit unit, List<String> files, String figure) {
        this.unit = unit;
        this.files = files;
        this.figure = figure;
    }

    String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of a figure that both programs give. */
    String figure() {
        return figure;
    }

    /** The R script for recruitment has no bootstrap, and holds each age's mean within bounds. That for growth has no survival. */
    Settings likeR() {
        return this == RECRUITMENT
                ? Settings.DEFAULTS.with(kind(), "replicates", 0).with(kind(), "ages", "bounds")
                : Settings.DEFAULTS.with("growth", "survival", false);
    }

    /** Reads the files, and gives the whole fit, up to its JSON, for a number of threads. */
    IntFunction<Result> prepare(Path data, Settings settings) throws IOException {
        List<Path> paths = files.stream().map(data::resolve).toList();
        Survey survey = InputFiles.read(InputFiles.Source.of(paths, ReadOptions.NONE)).surveys().stream()
                .filter(each -> each.name().equals(unit.survey()))
                .findAny()
                .orElseThrow();
        Estimator<?, ?> estimator = Estimators.of(kind());
        return threads -> new Estimation<>(estimator, survey, settings).result(unit, 0, threads);
    }

    List<String> command(Path home, Path data) throws IOException {
        Path settings = Files.writeString(Files.createTempFile("krill-settings", ".json"), Json.write(likeR()));
        settings.toFile().deleteOnExit();
        List<String> command = new ArrayList<>(List.of(
                home.resolve("krill").toString(),
                "estimate",
                kind(),
                "--json",
                "--settings",
                settings.toString(),
                "--survey",
                unit.survey(),
                "--stratum",
                requireNonNull(unit.stratum())));
        command.addAll(this == RECRUITMENT ? List.of("--leg", requireNonNull(unit.leg())) : List.of());
        files.forEach(file -> command.add(data.resolve(file).toString()));
        return command;
    }

    List<String> rCommand(Path scripts, Path data) {
        Stream<String> rest = this == BIOMASS
                ? Stream.of(data.resolve("target-strength/SDWBA-TS-38-70-120-200.csv")
                        .toString())
                : Stream.of(unit.survey(), unit.stratum(), unit.leg()).filter(Objects::nonNull);
        return Stream.concat(
                        Stream.of(
                                "Rscript",
                                scripts.resolve(kind() + ".R").toString(),
                                data.resolve(files.get(0)).toString()),
                        rest)
                .toList();
    }
}
