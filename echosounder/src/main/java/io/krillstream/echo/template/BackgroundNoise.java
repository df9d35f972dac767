package io.krillstream.echo.template;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Subtracts the noise that each block's quietest samples show (De Robertis and Higginbottom 2007). */
public final class BackgroundNoise implements PingFilter {

    private final int role;
    private final EchoSettings.Cleaning thresholds;
    private final PingFilter next;
    private final List<PingColumn> block = new ArrayList<>();

    /** The time-varied gain at each row, by which noise grows with range. */
    private double[] gains = new double[0];

    private double gainsAbsorption = Double.NaN;
    private double gainsStepM = Double.NaN;
    private double lastNoise;

    public BackgroundNoise(int role, EchoSettings.Cleaning thresholds, PingFilter next) {
        this.role = role;
        this.thresholds = thresholds;
        this.next = next;
    }

    @Override
    public void push(PingColumn column) {
        block.add(column);
        if (block.size() == thresholds.noisePings()) {
            handOn();
        }
    }

    @Override
    public void finish() {
        if (!block.isEmpty()) {
            handOn();
        }
        next.finish();
    }

    /** The noise of the block that is being handed on, in dB at 1 m. */
    public double noiseDb() {
        return Decibels.of(lastNoise);
    }

    private void handOn() {
        setGains(block.get(0));
        lastNoise = Math.min(quietest(), Decibels.linear(thresholds.mostNoiseDb()));
        double leastRatio = Decibels.linear(thresholds.leastSignalToNoiseDb());
        for (int i = 0; i < block.size(); i++) {
            PingColumn column = block.get(i);
            float[] clean = column.clean[role];
            boolean budgeted = role == Ping.MAIN && column.budgeted && lastNoise > 0;
            double before = budgeted ? column.keptSum(clean) : 0;
            for (int row = 0; row < clean.length && lastNoise > 0; row++) {
                double noise = lastNoise * gains[row];
                clean[row] = clean[row] - noise > leastRatio * noise ? (float) (clean[row] - noise) : 0;
            }
            if (budgeted) {
                column.noise = before - column.keptSum(clean);
            }
            next.push(column);
        }
        block.clear();
    }

    /** Searches from the bottom: the deepest block is usually empty, which ends the search. */
    private double quietest() {
        int size = thresholds.noiseSamples();
        double least = Double.POSITIVE_INFINITY;
        for (int from = (gains.length - 1) / size * size; from >= 0 && least > 0; from -= size) {
            double sum = 0;
            int count = 0;
            for (int i = 0; i < block.size(); i++) {
                PingColumn column = block.get(i);
                for (int row = Math.max(from, column.first); row < Math.min(from + size, column.recorded); row++) {
                    sum += column.clean[role][row] / gains[row];
                    count++;
                }
            }
            least = count == 0 ? least : Math.min(least, sum / count);
        }
        return least;
    }

    private void setGains(PingColumn column) {
        if (column.absorption[role] != gainsAbsorption || column.stepM != gainsStepM) {
            gainsAbsorption = column.absorption[role];
            gainsStepM = column.stepM;
            gains = IntStream.range(0, column.rows)
                    .mapToDouble(row -> row * gainsStepM)
                    .map(rangeM -> Math.pow(Math.max(rangeM, 1), 2) * Decibels.linear(2 * gainsAbsorption * rangeM))
                    .toArray();
        }
    }
}
