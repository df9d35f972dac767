package io.krillstream.echo.raw;

import java.util.ArrayDeque;

/** One ping of one channel. It is used again and again, so whoever is handed one calls {@link #release} when done. */
public final class Ping {

    /** The channel that is integrated. */
    public static final int MAIN = 0;

    public static final int AT_38 = 1;
    public static final int AT_200 = 2;
    public static final int ROLES = 3;

    /** Pings that have been released.  */
    public static final class Pool {

        private final ArrayDeque<Ping> free = new ArrayDeque<>();

        /** One with room for so many samples. */
        public Ping take(int samples) {
            Ping ping = free.isEmpty() ? new Ping(this) : free.pop();
            // One that is far too large is dropped as well, or a few long pings would leave the whole pool that size.
            if (ping.sv.length < samples || ping.sv.length > 2 * samples + 4096) {
                ping.sv = new float[samples];
            }
            ping.samples = samples;
            ping.passive = false;
            ping.fm = false;
            ping.triangleWave = false;
            ping.hasAngles = false;
            ping.heaveM = 0;
            ping.seabedM = Double.NaN;
            return ping;
        }
    }

    private final Pool pool;

    public long ticks;
    public int role;
    public boolean passive;

    /** Whether its pulse was FM (broadband). It then has no samples. */
    public boolean fm;

    /** Whether an ES60's or ES70's triangle wave may remain in its samples. */
    public boolean triangleWave;

    /** Linear Sv. Sample i lies at i steps from the transducer. Those before {@link #first} are no data, and hold 0. */
    public float[] sv = new float[0];

    public int first;
    public int samples;
    public double stepM;
    public double transducerDepthM;

    /** How far the waves have put the transducer below {@link #transducerDepthM}. */
    public double heaveM;

    /** The length of the pulse that was sent. */
    public double pulseS;

    /** Whether {@link #angles} holds this ping's. */
    public boolean hasAngles;

    /** Each sample's two electrical angles, as signed bytes of 180/128 degrees: alongship high, athwartship low. */
    public short[] angles = new short[0];

    /** In dB per metre. */
    public double absorption;

    /** The depth of the seabed by the sounder itself, or NaN. Like a sample's, it includes the heave. */
    public double seabedM = Double.NaN;

    /** The sound speed that is used, over the one that the sounder used. */
    double rangeScale = 1;

    public String channel = "";
    public String calibration = "";

    private Ping(Pool pool) {
        this.pool = pool;
    }

    /** Makes room for an angle at each sample. */
    void reserveAngles() {
        if (angles.length != sv.length) {
            angles = new short[sv.length];
        }
    }

    public void release() {
        pool.free.push(this);
    }
}
