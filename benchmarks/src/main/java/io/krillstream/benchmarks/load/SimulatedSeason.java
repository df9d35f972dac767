package io.krillstream.benchmarks.load;

import io.krillstream.cli.client.Server;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Simulated tables of a whole season, in one stratum. Each row depends on its number alone. */
public record SimulatedSeason(String survey) {
    private static final String ACOUSTICS =
            "survey,stratum,leg,transect,interval,time,latitude,longitude,distance_nmi,nasc\n";
    private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");

    /** Writes intervals of a tenth of a mile, on lines from north to south and back. */
    public void writeIntervals(Writer out, int from, int to, int perTransect) throws IOException {
        out.write(ACOUSTICS);
        for (int number = from; number < to; number++) {
            int along = number % 2000;
            out.write(String.join(
                    ",",
                    survey,
                    "A",
                    "1",
                    "T" + number / perTransect,
                    Integer.toString(number),
                    START.plusSeconds(30L * number).toString(),
                    Double.toString(-(600_000 + 16 * Math.min(along, 2000 - along)) / 1e4),
                    Double.toString(-(6_000_000 - number) / 1e5),
                    "0.1",
                    Math.round(1000 * new SplittableRandom(number).nextExponential()) / 10.0 + "\n"));
        }
    }

    /** Writes a row for each krill, every one weighed: two year classes, which grow by 3 mm between two legs. */
    public void writeKrill(Writer out, int hauls, int perHaul) throws IOException {
        out.write("survey,stratum,leg,haul,date,length_mm,mass_g\n");
        RandomGenerator random = new SplittableRandom(1);
        for (int haul = 0; haul < hauls; haul++) {
            int leg = haul % 2;
            String start = survey + ",A," + (leg + 1) + "," + haul + (leg == 0 ? ",2025-01-10," : ",2025-02-15,");
            double recruits = 0.2 + 0.4 * random.nextDouble();
            for (int i = 0; i < perHaul; i++) {
                double meanMm = (random.nextDouble() < recruits ? 27 : 42) + 3 * leg;
                long lengthMm = Math.round(meanMm * (1 + 0.09 * Math.max(-3, Math.min(3, random.nextGaussian()))));
                double massG = 4.4e-6 * Math.pow((double) lengthMm, 3.16) * Math.exp(0.1 * random.nextGaussian());
                out.write(start + lengthMm + "," + Math.round(1000 * massG) / 1000.0 + "\n");
            }
        }
    }

    /** What writes a table. */
    public interface Rows {
        void writeTo(Writer out) throws IOException;
    }

    /** Uploads a table by way of a file, and returns the survey's revision. */
    public static long upload(Server server, Rows rows) throws IOException, RefusedFileException {
        Path file = Files.createTempFile("krill-simulated", ".csv");
        try {
            try (Writer out = Files.newBufferedWriter(file)) {
                rows.writeTo(out);
            }
            return server.upload(file, "simulated.csv", ReadOptions.NONE)
                    .surveys()
                    .get(0)
                    .revision();
        } finally {
            Files.delete(file);
        }
    }
}
