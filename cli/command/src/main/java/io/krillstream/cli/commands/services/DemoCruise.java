package io.krillstream.cli.commands.services;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Sends the example cruise as a ship would: the areas and transects, then one haul after another. */
record DemoCruise(Server server, Terminal terminal) {
    private static final Duration BETWEEN_HAULS = Duration.ofSeconds(2);

    void replay(List<Path> files) throws IOException, InterruptedException, RefusedFileException {
        for (InputFiles.Input input :
                InputFiles.read(InputFiles.Source.of(files, ReadOptions.NONE)).inputs()) {
            if (input.file().table() == TableKind.HAULS) {
                replayHauls(input.file().records());
            } else {
                Receipt receipt = server.upload(input.path(), input.file().name(), ReadOptions.NONE);
                terminal.say(receipt.inWords());
            }
        }
        terminal.say("The simulated cruise is over");
    }

    private void replayHauls(List<SurveyRecord> hauls) throws InterruptedException, RefusedFileException {
        for (int i = 0; i < hauls.size(); i++) {
            String table = RecordTables.of(List.of(hauls.get(i))).get(0).csv();
            server.upload(HttpRequest.BodyPublishers.ofString(table), "hauls.csv", ReadOptions.NONE);
            terminal.say("Sent simulated haul " + (i + 1) + " of " + hauls.size());
            Thread.sleep(BETWEEN_HAULS.toMillis());
        }
    }
}
