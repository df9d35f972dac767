package io.krillstream.cli.commands.services;

import io.krillstream.cli.client.Receipts;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sends the example cruise as a ship would: the areas and transects, then one haul after another. */
record DemoCruise(Server server, Terminal terminal) {
    private static final Duration BETWEEN_HAULS = Duration.ofSeconds(2);
    // Survey, stratum, leg and haul, none of which is quoted in the example.
    private static final Pattern HAUL = Pattern.compile("^(?:[^,]*,){4}");

    void replay(List<Path> files) throws IOException, InterruptedException, RefusedFileException {
        for (InputFiles.Input input :
                InputFiles.read(InputFiles.Source.of(files, ReadOptions.NONE)).inputs()) {
            if (input.file().table() == TableKind.HAULS) {
                replayHauls(TextDecoder.read(input.path()).lines().toList());
            } else {
                terminal.say(Receipts.describe(
                        server.upload(input.path(), input.file().name(), ReadOptions.NONE)));
            }
        }
        terminal.say("The simulated cruise is over");
    }

    private void replayHauls(List<String> lines) throws IOException, InterruptedException, RefusedFileException {
        Map<String, List<String>> hauls = lines.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        line -> HAUL.matcher(line)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int sent = 0;
        for (List<String> rows : hauls.values()) {
            server.upload(
                    HttpRequest.BodyPublishers.ofString(lines.get(0) + "\n" + String.join("\n", rows)),
                    "hauls.csv",
                    ReadOptions.NONE);
            terminal.say("Sent simulated haul " + ++sent + " of " + hauls.size());
            Thread.sleep(BETWEEN_HAULS.toMillis());
        }
    }
}
