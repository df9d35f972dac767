package io.krillstream.system.echo;

import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.internal.targetstrength.Lengths;
import io.krillstream.biomass.model.internal.targetstrength.Sdwba;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.simulated.SimulatedCruise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A simulated cruise of recordings, with the hauls and the area that turn it into a known biomass. */
record SimulatedShip(List<byte[]> recordings, double trueTonnes, List<String> tables) {

    private static final double AREA_KM2 = 20;

    /** Every krill is 40 mm long. */
    static SimulatedShip of(String survey, Path folder) throws IOException {
        List<byte[]> datagrams = new ArrayList<>();
        double nasc = new SimulatedCruise(2, datagrams::add).sail(4, 3.5);
        double krillPerM2 = nasc
                / (4
                        * Math.PI
                        * 1852
                        * 1852
                        * Decibels.linear(
                                new Sdwba(120, TargetStrengthSettings.DEFAULTS).decibels(new Lengths(40, 1, 1))[0]));
        return new SimulatedShip(
                SimulatedCruise.cut(datagrams, 7, new Random(1)),
                AREA_KM2 * krillPerM2 * 2.236e-6 * Math.pow(40, 3.314),
                List.of(
                        Files.writeString(
                                        folder.resolve("hauls.csv"),
                                        "survey,stratum,haul,length_mm,count\n" + survey + ",A,1,40,100\n")
                                .toString(),
                        Files.writeString(
                                        folder.resolve("strata.csv"),
                                        "survey,stratum,area_km2\n" + survey + ",A," + AREA_KM2 + "\n")
                                .toString()));
    }

    List<String> written(Path folder) throws IOException {
        List<String> files = new ArrayList<>();
        for (byte[] recording : recordings) {
            files.add(Files.write(folder.resolve("D" + files.size() + ".raw"), recording)
                    .toString());
        }
        return files;
    }
}
