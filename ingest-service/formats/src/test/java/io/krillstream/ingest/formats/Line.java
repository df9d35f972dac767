package io.krillstream.ingest.formats;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A simulated transect, sailed south at ten knots, as a table. Each method changes one thing about it. */
final class Line {
    private static final Instant START = Instant.parse("2025-01-15T00:00:00Z");

    private final Map<String, String> cells = new TreeMap<>(Map.of("survey", "S", "stratum", "A", "transect", "T1"));
    private final Set<String> lacking = new HashSet<>();
    private int intervals = 40;
    private double fromNmi;
    private double stepNmi = 1;
    private double stampedAt = 0.5;
    private double eastNmi;
    private long firstNumber = 1;
    private long lateSeconds;
    private int echoes = 1;
    private int valueDecimals = 3;
    private int positionDecimals = 5;

    /** Takes changes such as "transect=T2 late=60 -time", where a minus drops a column. */
    Line(String changes) {
        for (String change : changes.strip().split(" +")) {
            String[] parts = change.split("=");
            if (change.startsWith("-")) {
                lacking.addAll(
                        change.equals("-position") ? List.of("latitude", "longitude") : List.of(change.substring(1)));
            } else if (parts.length == 2) {
                set(parts[0], parts[1]);
            }
        }
    }

    private void set(String name, String value) {
        switch (name) {
            case "n" -> intervals = Integer.parseInt(value);
            case "from" -> fromNmi = Double.parseDouble(value);
            case "step" -> stepNmi = Double.parseDouble(value);
            case "stamp" -> stampedAt = Double.parseDouble(value);
            case "east" -> eastNmi = Double.parseDouble(value);
            case "first" -> firstNumber = Long.parseLong(value);
            case "late" -> lateSeconds = Long.parseLong(value);
            case "echoes" -> echoes = Integer.parseInt(value);
            case "valueDecimals" -> valueDecimals = Integer.parseInt(value);
            case "positionDecimals" -> positionDecimals = Integer.parseInt(value);
            default -> cells.put(name, value);
        }
    }

    String table() {
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < intervals; i++) {
            Map<String, String> row = row(i);
            if (i == 0) {
                table.append(String.join(",", row.keySet())).append('\n');
            }
            table.append(String.join(",", row.values())).append('\n');
        }
        return table.toString();
    }

    /** A third of the intervals are empty, and all are if {@code echoes} is 0. */
    private Map<String, String> row(int index) {
        double nmi = fromNmi + (index + stampedAt) * stepNmi;
        SplittableRandom random = new SplittableRandom(1_000_003L * echoes + Math.round(100 * nmi));
        Map<String, String> row = new TreeMap<>(cells);
        row.put("interval", Long.toString(firstNumber + index));
        row.put("time", START.plusSeconds(lateSeconds + Math.round(360 * nmi)).toString());
        row.put("latitude", decimal(-55 - nmi / 60, positionDecimals));
        row.put("longitude", decimal(-45.0496 + eastNmi / 34.4, positionDecimals));
        row.put("distance_nmi", Double.toString(stepNmi));
        row.put("nasc", decimal(echoes == 0 || random.nextInt(3) == 0 ? 0 : 50 * random.nextDouble(), valueDecimals));
        row.keySet().removeAll(lacking);
        return row;
    }

    private static String decimal(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
