package io.krillstream.echo.echogram;

import static java.util.Objects.requireNonNull;

import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.internal.Words;
import java.awt.image.BufferedImage;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Draws Sv as recorded, with krill outlined and the seabed as a line, and under it what each step removed. */
final class EchogramRenderer {

    private static final int LEFT = 48;
    private static final int TOP = 44;
    private static final int MARGIN = 36;
    private static final int MIN_WIDTH = 1000;
    private static final int BETWEEN_TIMES = 200;
    private static final int WEAKEST_DB = -80;
    private static final int STRONGEST_DB = -30;
    private static final int[] RAMP = {0xF4F7FA, 0xB5D3E7, 0x3F8FC5, 0x2FA05A, 0xF2D63B, 0xE8711A, 0x6B2E12};
    private static final int LOWER = TOP + Echogram.ROWS + 64;
    private static final int KRILL = 0xE0009C;
    private static final int SEABED = 0x000000;
    private static final int WHITE = 0xFFFFFF;

    // An echo is drawn in full colour from this strength, and fades to white at the weakest.
    private static final int FULL_DB = -66;

    private record Key(int colour, String words) {}

    private static final Key KEPT = new Key(KRILL, "KRILL");
    private static final Map<Echogram.Fate, Key> FATES = new EnumMap<>(Map.of(
            Echogram.Fate.SEABED, new Key(0x6B4A2B, "SEABED"),
            Echogram.Fate.INTERFERENCE, new Key(0x00875A, "INTERFERENCE"),
            Echogram.Fate.NOISE, new Key(0x5B9BD5, "NOISE"),
            Echogram.Fate.WATER, new Key(0x555555, "NO SWARM")));
    private static final Map<Echogram.Omission, Key> OMISSIONS = new EnumMap<>(Map.of(
            Echogram.Omission.WEAK, new Key(0xF7E27A, "WEAK PINGS"),
            Echogram.Omission.UNSURE, new Key(0xF5B183, "SEABED UNSURE"),
            Echogram.Omission.OTHER, new Key(0xC8C8C8, "OTHERS LEFT OUT")));
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Echogram echogram;
    private final int width;
    private final Canvas canvas;

    EchogramRenderer(Echogram echogram) {
        this.echogram = echogram;
        this.width = Math.max(MIN_WIDTH, echogram.strips.size());
        this.canvas = new Canvas(LEFT + width + MARGIN, LOWER + Echogram.ROWS + MARGIN);
    }

    BufferedImage draw() {
        for (int x = 0; x < width && !echogram.strips.isEmpty(); x++) {
            drawColumn(x);
            drawLines(x, TOP);
            drawLines(x, LOWER);
        }
        drawDepths(TOP);
        drawDepths(LOWER);
        drawKey();
        int x = LEFT + 40;
        for (Key key : Stream.of(List.of(KEPT), FATES.values(), OMISSIONS.values())
                .flatMap(Collection::stream)
                .toList()) {
            canvas.fill(x, LOWER - 22, 14, 14, key.colour());
            x = canvas.write(x + 20, LOWER - 20, key.words() + "  ");
        }
        return canvas.image;
    }

    private void drawColumn(int x) {
        Echogram.Strip strip = stripAt(x);
        int tint = WHITE;
        for (Map.Entry<Echogram.Omission, Integer> pings : strip.leftOut.entrySet()) {
            tint = mixed(
                    tint,
                    requireNonNull(OMISSIONS.get(pings.getKey())).colour(),
                    (double) pings.getValue() / strip.pings);
        }
        for (int row = 0; row < Echogram.ROWS; row++) {
            double sum = 0;
            Echogram.Fate most = Echogram.Fate.WATER;
            for (Echogram.Fate fate : FATES.keySet()) {
                sum += strip.of(fate)[row];
                most = strip.of(fate)[row] > strip.of(most)[row] ? fate : most;
            }
            double decibels = Decibels.of(sum / Math.max(1, strip.counts[row]));
            boolean outline = strip.krill[row]
                    && !(isKrill(x - 1, row) && isKrill(x + 1, row) && isKrill(x, row - 1) && isKrill(x, row + 1));
            canvas.fill(LEFT + x, TOP + row, 1, 1, outline ? KRILL : strip.counts[row] == 0 ? WHITE : colour(decibels));
            Key key = strip.krill[row] && most != Echogram.Fate.INTERFERENCE ? KEPT : requireNonNull(FATES.get(most));
            double strength = Math.max(0, Math.min(1, (decibels - WEAKEST_DB) / (FULL_DB - WEAKEST_DB)));
            canvas.fill(
                    LEFT + x, LOWER + row, 1, 1, mixed(tint, key.colour(), tint == WHITE ? strength : 0.6 * strength));
        }
    }

    private void drawLines(int x, int top) {
        Echogram.Strip strip = stripAt(x);
        if (strip.seabedM < Echogram.ROWS * echogram.metresARow) {
            canvas.fill(LEFT + x, top + echogram.rowOf(strip.seabedM) - 1, 1, 2, SEABED);
        }
        if (x % 8 < 4) {
            double bottomM = echogram.settings.bottomM(strip.seabedM);
            canvas.fill(
                    LEFT + x, top + echogram.rowOf(echogram.settings.depthM().min()), 1, 1, SEABED);
            canvas.fill(LEFT + x, top + echogram.rowOf(bottomM), 1, 1, SEABED);
        }
        if (x % BETWEEN_TIMES == 0 && x + BETWEEN_TIMES <= width + MARGIN && strip.pings > 0) {
            canvas.fill(LEFT + x, top + Echogram.ROWS, 1, 6, SEABED);
            canvas.write(
                    LEFT + x,
                    top + Echogram.ROWS + 10,
                    TIME.format(Ticks.instant(strip.ticks)) + (x == 0 ? " UTC" : ""));
        }
    }

    private void drawDepths(int top) {
        double deepestM = Echogram.ROWS * echogram.metresARow;
        int stepM = deepestM > 500 ? 100 : deepestM > 120 ? 50 : 10;
        for (int depthM = 0; depthM < deepestM; depthM += stepM) {
            String label = String.valueOf(depthM);
            canvas.fill(LEFT - 5, top + echogram.rowOf(depthM), 5, 1, SEABED);
            canvas.write(
                    LEFT - 8 - Canvas.LETTER_WIDTH * label.length(),
                    top + echogram.rowOf(depthM) - Canvas.LETTER_HEIGHT / 2,
                    label);
        }
        canvas.write(4, top - 20, "DEPTH, M");
    }

    private void drawKey() {
        int x = canvas.write(
                LEFT + 40,
                10,
                "SV AT " + Words.plain(echogram.settings.frequencyKhz()) + " KHZ, DB   " + WEAKEST_DB + " ");
        for (int step = 0; step < 150; step++) {
            canvas.fill(x++, 8, 1, 14, colour(WEAKEST_DB + (STRONGEST_DB - WEAKEST_DB) * step / 149.0));
        }
        x = canvas.write(x, 10, " " + STRONGEST_DB + "    ");
        canvas.fill(x, 8, 20, 14, KRILL);
        canvas.fill(x + 1, 9, 18, 12, 0xFFFFFF);
        x = canvas.write(x + 26, 10, "KRILL    ");
        canvas.fill(x, 14, 20, 2, SEABED);
        x = canvas.write(x + 26, 10, "SEABED    ");
        for (int dash = 0; dash < 20; dash += 8) {
            canvas.fill(x + dash, 15, 4, 1, SEABED);
        }
        canvas.write(x + 26, 10, "DEPTHS KEPT");
    }

    private Echogram.Strip stripAt(int x) {
        return echogram.strips.get(x * echogram.strips.size() / width);
    }

    private boolean isKrill(int x, int row) {
        return x >= 0 && x < width && row >= 0 && row < Echogram.ROWS && stripAt(x).krill[row];
    }

    private static int colour(double decibels) {
        double along =
                (RAMP.length - 1) * Math.max(0, Math.min(1, (decibels - WEAKEST_DB) / (STRONGEST_DB - WEAKEST_DB)));
        int below = Math.min(RAMP.length - 2, (int) along);
        return mixed(RAMP[below], RAMP[below + 1], along - below);
    }

    private static int mixed(int one, int other, double share) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            colour |= (int) Math.round((1 - share) * (one >> shift & 0xFF) + share * (other >> shift & 0xFF)) << shift;
        }
        return colour;
    }
}
