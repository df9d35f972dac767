package io.krillstream.cli.echo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command line says about recordings.
 *
 * @param changes to the default settings. They are checked only if there are recordings
 * @param calibration a file, or {@link #IN_SOUNDER}
 */
public record EchoRequest(
        ObjectNode changes,
        @Nullable String calibration,
        @Nullable Path seabed,
        @Nullable Path log,
        @Nullable Path track,
        ReadOptions options) {

    /** Says that the values in the recordings are the calibrated ones. */
    public static final String IN_SOUNDER = "sounder";

    private static final Pattern CALIBRATION = Pattern.compile("(?i).*\\.ecs");
    private static final Pattern LINE = Pattern.compile("(?i).*\\.evl");
    private static final int MAX_BYTES = 8 << 20;

    /** Whether a file is no recording, but belongs with them. */
    public boolean isAccessory(Path path) {
        String name = Recording.nameOf(path);
        return CALIBRATION.matcher(name).matches()
                || LINE.matcher(name).matches()
                || Recording.isCompanion(path)
                || filesRead(List.of()).stream()
                        .anyMatch(file -> file.toAbsolutePath()
                                .normalize()
                                .equals(path.toAbsolutePath().normalize()));
    }

    /** The files that {@link #setup} reads. A calibration among the others serves if no option names one. */
    public List<Path> filesRead(Collection<Path> others) {
        return Stream.of(
                        calibrationFile(others),
                        Optional.ofNullable(seabed),
                        Optional.ofNullable(log),
                        Optional.ofNullable(track))
                .flatMap(Optional::stream)
                .toList();
    }

    public EchoSetup setup(Collection<Path> others) throws IOException {
        Optional<Path> ecs = calibrationFile(others);
        Calibrations calibrations = ecs.isPresent()
                ? new EcsFile(Recording.nameOf(ecs.get()), text(ecs.get()))
                : calibration == null ? Calibrations.NONE : Calibrations.IN_SOUNDER;
        SeabedLine line = seabed == null ? SeabedLine.NONE : SeabedFile.read(existing(seabed), options);
        return new EchoSetup(settings(), calibrations, line, logged(), options.transect())
                .withTrack(
                        track == null ? List.of() : TrackTable.read(existing(track), options),
                        options.straightNmi() != null);
    }

    /** Nothing in an Echoview line says that it is the seabed, so one that no option names is not used. */
    public Optional<Warning> strayLines(Collection<Path> others) {
        List<String> names = others.stream()
                .map(Recording::nameOf)
                .filter(name -> seabed == null && LINE.matcher(name).matches())
                .sorted()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(RecordingWarning.LINE_NOT_USED.warning(
                        "not used: " + Words.some(names) + ". A line is the seabed only if it is given with --seabed"));
    }

    /** A digest of all that bears on the intervals' values and names, but the log and the track. */
    public String digest(Collection<Path> others) throws IOException {
        List<Object> all = new ArrayList<>(
                List.of(settings(), String.valueOf(IN_SOUNDER.equals(calibration)), EchoTable.optionsToRead(options)));
        for (Path file : Stream.concat(calibrationFile(others).stream(), Stream.ofNullable(seabed))
                .toList()) {
            all.add(Json.digestOfBytes(Files.readAllBytes(file)));
        }
        return Json.digest(all);
    }

    /** The options that other acoustic files have too mean the same here. */
    private EchoSettings settings() {
        ObjectNode all = changes.deepCopy();
        Optional.ofNullable(options.frequencyKhz()).ifPresent(khz -> all.put("frequencyKhz", khz));
        Optional.ofNullable(options.depthM()).ifPresent(depths -> all.set("depthM", Json.MAPPER.valueToTree(depths)));
        if (options.straightNmi() != null
                && !all.path("track").isValueNode()
                && !all.path("track").isArray()) {
            all.withObjectProperty("track").put("leastTransectNmi", options.straightNmi());
        }
        return EchoSettings.with(all);
    }

    private @Nullable List<LoggedTransect> logged() throws IOException {
        if (log != null) {
            return TransectLog.read(existing(log), options);
        }
        return options.transects().isEmpty()
                ? null
                : options.transects().stream()
                        .map(times -> new LoggedTransect(times.transect(), times.from(), times.to(), times.stratum()))
                        .toList();
    }

    private Optional<Path> calibrationFile(Collection<Path> others) {
        return calibration == null
                ? onlyCalibration(others)
                : Optional.of(calibration)
                        .filter(text -> !text.equals(IN_SOUNDER))
                        .map(Path::of);
    }

    private static Optional<Path> onlyCalibration(Collection<Path> files) {
        List<Path> found = files.stream()
                .filter(file -> CALIBRATION.matcher(Recording.nameOf(file)).matches())
                .distinct()
                .sorted()
                .toList();
        if (found.size() > 1) {
            throw new UnusableEchoesException("only one of "
                    + Words.some(found.stream().map(Recording::nameOf).toList())
                    + " can be used. Choose with --calibration");
        }
        return found.stream().findFirst();
    }

    private static String text(Path file) throws IOException {
        if (Files.size(existing(file)) > MAX_BYTES) {
            throw new UnusableEchoesException(file + " is too large for a calibration");
        }
        try {
            return TextDecoder.read(file);
        } catch (CharacterCodingException damaged) {
            throw new UnusableEchoesException(file + " is damaged, or mixes encodings. Save it as UTF-8");
        }
    }

    private static Path existing(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new UnusableEchoesException(file + ": no such file, or it cannot be read");
        }
        return file;
    }
}
