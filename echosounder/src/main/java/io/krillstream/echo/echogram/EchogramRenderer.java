package io.krillstream.echo.echogram;

import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.internal.Words;
import java.awt.image.BufferedImage;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Draws Sv as recorded, with krill outlined, the seabed as a line, and excluded pings in grey. */
final class EchogramRenderer {

    private static final int LEFT = 48;
    private static final int TOP = 44;
    private static final int MARGIN = 36;
    private static final int MIN_WIDTH = 1000;
    private static final int BETWEEN_TIMES = 200;
    private static final int WEAKEST_DB = -80;
    private static final int STRONGEST_DB = -30;
    private static final int[] RAMP = {0xF4F7FA, 0xB5D3E7, 0x3F8FC5, 0x2FA05A, 0xF2D63B, 0xE8711A, 0x6B2E12};
    private static final int KRILL = 0xE0009C;
    private static final int SEABED = 0x000000;
    private static final int LEFT_OUT = 0x999999;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Echogram echogram;
    private final int width;
    private final Canvas canvas;

    EchogramRenderer(Echogram echogram) {
        this.echogram = echogram;
        this.width = Math.max(MIN_WIDTH, echogram.strips.size());
        this.canvas = new Canvas(LEFT + width + MARGIN, TOP + Echogram.ROWS + MARGIN);
    }

    BufferedImage draw() {
        for (int x = 0; x < width && !echogram.strips.isEmpty(); x++) {
            drawColumn(x);
        }
        drawDepths();
        drawKey();
        return canvas.image;
    }

    private void drawColumn(int x) {
        Echogram.Strip strip = stripAt(x);
        boolean leftOut = 2 * strip.leftOut > strip.pings;
        for (int row = 0; row < Echogram.ROWS; row++) {
            int colour = strip.counts[row] == 0 ? 0xFFFFFF : colour(Decibels.of(strip.sums[row] / strip.counts[row]));
            boolean outline = strip.krill[row]
                    && !(isKrill(x - 1, row) && isKrill(x + 1, row) && isKrill(x, row - 1) && isKrill(x, row + 1));
            canvas.fill(LEFT + x, TOP + row, 1, 1, outline ? KRILL : leftOut ? mixed(colour, LEFT_OUT, 0.4) : colour);
        }
        if (strip.seabedM < Echogram.ROWS * echogram.metresARow) {
            canvas.fill(LEFT + x, TOP + echogram.rowOf(strip.seabedM) - 1, 1, 2, SEABED);
        }
        if (x % 8 < 4) {
            double bottomM = echogram.settings.bottomM(strip.seabedM);
            canvas.fill(
                    LEFT + x, TOP + echogram.rowOf(echogram.settings.depthM().min()), 1, 1, SEABED);
            canvas.fill(LEFT + x, TOP + echogram.rowOf(bottomM), 1, 1, SEABED);
        }
        if (x % BETWEEN_TIMES == 0 && x + BETWEEN_TIMES <= width + MARGIN && strip.pings > 0) {
            canvas.fill(LEFT + x, TOP + Echogram.ROWS, 1, 6, SEABED);
            canvas.write(
                    LEFT + x,
                    TOP + Echogram.ROWS + 10,
                    TIME.format(Ticks.instant(strip.ticks)) + (x == 0 ? " UTC" : ""));
        }
    }

    private void drawDepths() {
        double deepestM = Echogram.ROWS * echogram.metresARow;
        int stepM = deepestM > 500 ? 100 : deepestM > 120 ? 50 : 10;
        for (int depthM = 0; depthM < deepestM; depthM += stepM) {
            String label = String.valueOf(depthM);
            canvas.fill(LEFT - 5, TOP + echogram.rowOf(depthM), 5, 1, SEABED);
            canvas.write(
                    LEFT - 8 - Canvas.LETTER_WIDTH * label.length(),
                    TOP + echogram.rowOf(depthM) - Canvas.LETTER_HEIGHT / 2,
                    label);
        }
        canvas.write(4, TOP - 20, "DEPTH, M");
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
        x = canvas.write(x + 26, 10, "DEPTHS KEPT    ");
        canvas.fill(x, 8, 20, 14, mixed(RAMP[0], LEFT_OUT, 0.4));
        canvas.write(x + 26, 10, "LEFT OUT");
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
