package io.krillstream.examples;

import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.random.RandomDataGenerator;

/** Writes the example cruise, and the truth that it was drawn from. */
public final class ExampleCruise {
    static final String SURVEY = "SIMULATED";
    static final List<Population> STRATA = List.of(
            new Population("OCEAN", 12_000, -60.4, List.of(0.15, 0.25, 0.3, 0.2, 0.1), 20),
            new Population("SHELF", 6_000, -61.0, List.of(0.4, 0.3, 0.17, 0.08, 0.05), 45));

    private static final long SEED = 1;
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 10);

    private ExampleCruise() {}

    /** Takes the folder to write to. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "examples/cruise"));
        for (Map.Entry<String, String> file : files(SEED).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    static Map<String, String> files(long seed) {
        RandomDataGenerator random = new RandomDataGenerator(seed);
        List<String> hauls = new ArrayList<>(List.of(SimulatedNet.HEADER));
        List<String> acoustics = new ArrayList<>(List.of(SimulatedEchosounder.HEADER));
        List<String> strata = new ArrayList<>(List.of("survey,stratum,area_km2"));
        STRATA.forEach(population ->
                strata.add(SURVEY + "," + population.stratum() + "," + Words.plain(population.areaKm2())));
        LocalDate day = FIRST_DAY;
        for (int leg = 1; leg <= 2; leg++) {
            for (int i = 0; i < STRATA.size(); i++) {
                hauls.addAll(new SimulatedNet(random).hauls(STRATA.get(i), leg, day.plusDays(5L * i)));
                acoustics.addAll(new SimulatedEchosounder(random).intervals(STRATA.get(i), leg));
            }
            day = day.plusDays(Population.DAYS_BETWEEN_LEGS);
        }
        return Map.of(
                "hauls.csv",
                text(hauls),
                "acoustics.csv",
                text(acoustics),
                "strata.csv",
                text(strata),
                "truth.md",
                text(truth()));
    }

    private static List<String> truth() {
        List<String> lines = new ArrayList<>(List.of(
                "# The truth behind the simulated cruise",
                "",
                "| Stratum | Leg | Daily growth at 30 mm (mm) | R(1) | Conversion factor | Biomass (t) |",
                "|---|---|---|---|---|---|"));
        for (Population population : STRATA) {
            for (int leg = 1; leg <= 2; leg++) {
                lines.add(String.format(
                        Locale.ROOT,
                        "| %s | %d | %.4f | %.2f | %.4f | %,.0f |",
                        population.stratum(),
                        leg,
                        Population.incrementMm(30) / Population.DAYS_BETWEEN_LEGS,
                        population.recruitment(),
                        population.conversionFactor(leg),
                        population.biomassTonnes(leg)));
            }
        }
        return lines;
    }

    private static String text(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }
}
