package io.krillstream.examples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.random.RandomDataGenerator;

/** Hauls through patchy krill, as rows of a hauls table. */
record SimulatedNet(RandomDataGenerator random) {
    static final String HEADER =
            "survey,stratum,leg,haul,date,latitude,longitude,volume_m3,catch_count,trawl_type,length_mm,count,sex,mass_g";

    private static final int HAULS_A_LEG = 24;
    private static final double EMPTY_SHARE = 0.15;
    private static final double MEDIAN_KRILL_PER_M3 = 0.1;
    private static final double LOG_SD_OF_DENSITY = 0.7;
    // Swarms are sorted by size, so each haul has its own mix of ages.
    private static final double LOG_SD_OF_AGE_MIX = 0.25;
    private static final int MAX_MEASURED = 150;
    private static final int WEIGHED = 5;
    private static final double LOG_SD_OF_MASS = 0.1;
    private static final double MATURE_MM = 33;
    private static final double LONGEST_MM = 65;

    List<String> hauls(Population population, int leg, LocalDate firstDay) {
        List<String> rows = new ArrayList<>();
        for (int station = 0; station < HAULS_A_LEG; station++) {
            long volumeM3 = Math.round(random.nextUniform(3000, 5000));
            double[] perM3 = random.nextDouble() < EMPTY_SHARE ? new double[] {0} : densityByAge(population);
            long caught = Math.round(Arrays.stream(perM3).sum() * volumeM3);
            String haul = String.format(
                    Locale.ROOT,
                    "%s,%s,%d,%s%02d,%s,%.2f,%.2f,%d,%d,routine,",
                    ExampleCruise.SURVEY,
                    population.stratum(),
                    leg,
                    population.stratum().charAt(0),
                    station + 1,
                    firstDay.plusDays(station / 6),
                    population.latitude() - 0.1 * (station % 3),
                    -57.75 + 0.3 * Math.floorDiv(station, 3),
                    volumeM3,
                    caught);
            measure(perM3, (int) Math.min(caught, MAX_MEASURED), leg).forEach(krill -> rows.add(haul + krill));
        }
        return rows;
    }

    private double[] densityByAge(Population population) {
        double total = MEDIAN_KRILL_PER_M3 * Math.exp(random.nextNormal(0, LOG_SD_OF_DENSITY));
        return population.shares().stream()
                .mapToDouble(share -> total * share * Math.exp(random.nextNormal(0, LOG_SD_OF_AGE_MIX)))
                .toArray();
    }

    private List<String> measure(double[] perM3, int measured, int leg) {
        List<String> rows = new ArrayList<>();
        Map<Long, Integer> counts = new TreeMap<>();
        for (int krill = 0; krill < measured; krill++) {
            double lengthMm = Math.min(LONGEST_MM, Population.drawLengthMm(drawGroup(perM3), leg, random));
            if (krill < WEIGHED) {
                double massG = Population.MASS_LAW.massG(lengthMm)
                        * Math.exp(random.nextNormal(-LOG_SD_OF_MASS * LOG_SD_OF_MASS / 2, LOG_SD_OF_MASS));
                String sex = lengthMm < MATURE_MM ? "juvenile" : random.nextBoolean() ? "male" : "female";
                rows.add(String.format(Locale.ROOT, "%d,1,%s,%.3f", Math.round(lengthMm), sex, massG));
            } else {
                counts.merge(Math.round(lengthMm), 1, Integer::sum);
            }
        }
        counts.forEach((lengthMm, count) -> rows.add(lengthMm + "," + count + ",,"));
        return rows.isEmpty() ? List.of(",,,") : rows;
    }

    private int drawGroup(double[] weights) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int group = 0;
        while (group < weights.length - 1 && left >= weights[group]) {
            left -= weights[group++];
        }
        return group;
    }
}
