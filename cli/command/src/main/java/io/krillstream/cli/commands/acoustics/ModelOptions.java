package io.krillstream.cli.commands.acoustics;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.TargetStrengthSettingsBuilder;
import io.krillstream.cli.options.Numbers;
import io.krillstream.cli.options.SettingsOptions;
import io.krillstream.survey.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parameters of the target-strength model. Each overrides the settings file. */
final class ModelOptions {

    @Option(
            names = "--orientation",
            paramLabel = "MEAN,SD",
            description = "The angle at which krill swim, in degrees. Default: -20,28.")
    private @Nullable String orientation;

    @Option(
            names = "--fatness",
            paramLabel = "F",
            description = "What the radii of the shape are multiplied by. Default: 1.4.")
    private @Nullable Double fatness;

    @Option(
            names = "--density-contrast",
            paramLabel = "G",
            description = "Density of krill over that of water. Default: 1.0357.")
    private @Nullable Double densityContrast;

    @Option(
            names = "--sound-speed-contrast",
            paramLabel = "H",
            description = "Speed of sound in krill over that in water. Default: 1.0279.")
    private @Nullable Double soundSpeedContrast;

    @Option(names = "--sound-speed", paramLabel = "M/S", description = "Speed of sound in the water. Default: 1456.")
    private @Nullable Double soundSpeed;

    @Option(
            names = "--reference-frequency",
            paramLabel = "KHZ",
            description = "f0, above which the shape is cut finer. Default: 120.")
    private @Nullable Double referenceKhz;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "A settings file, whose biomass.targetStrength is used.")
    private @Nullable Path file;

    TargetStrengthSettings parameters() {
        Settings settings = file == null ? Settings.DEFAULTS : SettingsOptions.read(file);
        TargetStrengthSettingsBuilder krill =
                TargetStrengthSettingsBuilder.builder(settings.section("biomass", BiomassSettings.DEFAULTS)
                        .targetStrength()
                        .withoutErrors());
        if (orientation != null) {
            List<Double> numbers = Numbers.split("--orientation", orientation, ",", 2, "MEAN,SD, such as -20,28");
            krill.orientationMeanDeg(numbers.get(0)).orientationSdDeg(numbers.get(1));
        }
        Optional.ofNullable(fatness).ifPresent(krill::fatness);
        Optional.ofNullable(densityContrast).ifPresent(krill::densityContrast);
        Optional.ofNullable(soundSpeedContrast).ifPresent(krill::soundSpeedContrast);
        Optional.ofNullable(soundSpeed).ifPresent(krill::soundSpeedMs);
        Optional.ofNullable(referenceKhz).ifPresent(krill::referenceKhz);
        return krill.build();
    }
}
