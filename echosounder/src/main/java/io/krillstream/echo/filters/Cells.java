package io.krillstream.echo.filters;

/** One channel of one ping in cells about a metre high, as linear Sv less the noise. */
public final class Cells {

    /** The cells of a band, in which noise and weakening are measured. */
    public static final int BAND = 10;

    public float[] echo = new float[0];

    /** The mean of each cell and its two neighbours, which has less speckle. */
    public float[] smooth = new float[0];

    /** As {@link #echo}, with interference replaced by what the pings beside it hold. */
    public float[] despiked = new float[0];

    /** Each band's mean, as at 1 m. */
    public float[] bands = new float[0];

    /** The time-varied gain of each cell, by which noise grows with range. */
    public float[] gains = new float[0];

    /** The cells that were recorded. */
    public int count;

    /** As at 1 m. */
    public float noise;

    /** The variance of a cell of noise over its squared mean. It depends on the pulses that a cell holds. */
    public float speckle;

    /** What the cells have been multiplied by, to make up for bubbles. */
    public float amplified;

    public float noiseAt(int cell) {
        return noise * gains[cell];
    }

    /** Sets {@link #smooth} for the cells from {@code from} up to {@code to}. */
    public void smoothen(int from, int to) {
        for (int cell = Math.max(1, from); cell < Math.min(to, echo.length - 1); cell++) {
            smooth[cell] = (echo[cell - 1] + echo[cell] + echo[cell + 1]) * (1f / 3);
        }
    }

    public boolean isSpike(int cell) {
        return despiked[cell] < echo[cell];
    }

    /** Of the cells from {@code from} up to {@code to} that were recorded, or 0 if none was. */
    public float mean(int from, int to) {
        int first = Math.max(0, from);
        int end = Math.min(count, to);
        return first < end ? (float) (PingColumn.sum(echo, first, end) / (end - first)) : 0;
    }
}
