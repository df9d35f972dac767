package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The kit for a ship, which sends to the shared stack. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ShipKitIT {
    private static final ReleaseArchive KIT = new ReleaseArchive("ship");

    @TempDir
    Path folder;

    @Test
    void shipsKitReadsRecordingsAndSendsButHasNoServers(SharedStack stack) throws Exception {
        assertThat(Files.size(KIT.zip())).isLessThan(30_000_000);
        Path watched = Files.createDirectory(folder.resolve("sounder"));
        List<byte[]> datagrams = new ArrayList<>();
        new SimulatedCruise(2, datagrams::add).sail(1, 3.5);
        Files.write(
                watched.resolve("D1.raw"),
                SimulatedCruise.cut(datagrams, 1, new Random(1)).get(0));
        Files.setPosixFilePermissions(watched, PosixFilePermissions.fromString("rwxrwxrwx"));

        String printed = KIT.run(folder, """
   krill --help; krill echo ../sounder/D1.raw --survey KIT --stratum A --echogram first.png
   krill send --watch ../sounder --once --survey KIT --stratum A --server %s
   for command in up run "admin dead-letters" "admin republish --database postgresql://127.0.0.1:1/none"; do krill $command || echo "code $?"; done""".formatted(stack.server().address()));

        assertThat(folder.resolve("desk/first.png")).isNotEmptyFile();
        assertThat(stack.server().records("KIT").intervals()).isNotEmpty();
        assertThat(printed.lines())
                .filteredOn(line -> line.contains("this is the kit for a ship") || line.equals("code 2"))
                .hasSize(8);
    }
}
