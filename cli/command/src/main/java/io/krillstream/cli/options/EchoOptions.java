package io.krillstream.cli.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.internal.targetstrength.DbWindows;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how an echosounder's recordings are to be processed. */
final class EchoOptions {

    @Option(
            names = "--calibration",
            paramLabel = "FILE.ecs|sounder",
            description = "The calibration of .raw files, or sounder if they hold the calibrated values.")
    private @Nullable String calibration;

    @Option(
            names = "--transect-log",
            paramLabel = "FILE",
            description = "For .raw files: a table of transect, from, to and stratum.")
    private @Nullable Path log;

    @Option(
            names = "--seabed",
            paramLabel = "FILE",
            description = "For .raw files: an Echoview line (.evl or CSV), or a table of time and depth_m.")
    private @Nullable Path seabed;

    @Option(
            names = "--track",
            paramLabel = "FILE",
            description = "For .raw files with no GPS: a table of time, latitude and longitude.")
    private @Nullable Path track;

    @Option(
            names = "--krill-lengths",
            paramLabel = "MIN-MAX",
            description = "For .raw files: keep only echoes within the 120 - 38 kHz window of these lengths, in mm.")
    private @Nullable String lengths;

    @Option(names = "--three-frequencies", description = "With --krill-lengths: apply the 200 - 120 kHz window too.")
    private boolean threeFrequencies;

    @Option(
            names = "--echo-settings",
            paramLabel = "FILE",
            description = "A JSON file of changes to the processing of .raw files. See krill template echo.")
    private @Nullable Path file;

    @Option(
            names = "--echo",
            paramLabel = "SETTING=VALUE",
            description = "One such change, as cleaning.highDb=-30. May be repeated.")
    private Map<String, String> single = new LinkedHashMap<>();

    EchoRequest request(ReadOptions options) throws IOException {
        if (threeFrequencies && lengths == null) {
            throw new BadInputException("--three-frequencies needs --krill-lengths");
        }
        try {
            ObjectNode changes = file == null
                    ? Json.MAPPER.createObjectNode()
                    : Json.read(TextDecoder.read(InputFiles.readable(file)), ObjectNode.class);
            // The template lists those that have no default as null.
            dropNulls(changes);
            dropNulls(changes.path("windows"));
            if (lengths != null) {
                DbWindows windows = DbWindows.of(
                        Numbers.range("--krill-lengths", lengths), List.of(), TargetStrengthSettings.DEFAULTS);
                set(changes, "windows.at120Less38", Json.MAPPER.valueToTree(windows.at120Less38()));
                if (threeFrequencies) {
                    set(changes, "windows.at200Less120", Json.MAPPER.valueToTree(windows.at200Less120()));
                }
            }
            single.forEach((name, text) -> set(
                    changes,
                    name,
                    !name.equals("channel") && text.matches("true|false|-?\\d+(\\.\\d+)?")
                            ? Json.read(text, JsonNode.class)
                            : Json.MAPPER.valueToTree(text)));
            return new EchoRequest(changes, calibration, seabed, log, track, options);
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new BadInputException("the settings of the echoes cannot be used: " + e.getMessage(), e);
        }
    }

    private static void dropNulls(JsonNode node) {
        node.properties().removeIf(field -> field.getValue().isNull());
    }

    private static void set(ObjectNode node, String name, JsonNode value) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            node.set(name, value);
        } else {
            String first = name.substring(0, dot);
            set(
                    node.get(first) instanceof ObjectNode inner ? inner : node.putObject(first),
                    name.substring(dot + 1),
                    value);
        }
    }
}
