package io.krillstream.echo.simulated;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Writes datagrams as a sounder does. */
public final class RawBytes {

    /** Those of every simulated EK60 channel. */
    public static final double STEP_M = 1456 * (double) 0.000256f / 2;

    public static final double TRANSDUCER_DEPTH_M = 6;
    public static final double ABSORPTION = 0.028;

    private static final double GAIN_DB = 27;
    private static final double BEAM_DB = -21;
    private static final double POWER_W = 250;
    private static final float PULSE_S = 0.001024f;
    private static final DateTimeFormatter TIME_OF_DAY =
            DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);

    /**
     * What an EK60's ping states, beside its samples. Its Sv is right with these values.
     *
     * @param absorption at 120 kHz, in dB per metre
     * @param heaveM downwards
     */
    public record Options(boolean passive, double pulseS, double soundSpeed, double absorption, double heaveM) {

        public static final Options USUAL = new Options(false, PULSE_S, 1456, ABSORPTION, 0);

        public Options withPassive(boolean value) {
            return new Options(value, pulseS, soundSpeed, absorption, heaveM);
        }

        /** The head gives gains for 0.256, 0.512 and 1.024 ms. A sample is a quarter of the pulse. */
        public Options withPulseS(double value) {
            return new Options(passive, value, soundSpeed, absorption, heaveM);
        }

        public Options withHeaveM(double value) {
            return new Options(passive, pulseS, soundSpeed, absorption, value);
        }

        public double stepM() {
            return soundSpeed * (float) pulseS / 8;
        }
    }

    private RawBytes() {}

    public static ByteBuffer body(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static byte[] datagram(String type, long ticks, byte[] body) {
        return body(body.length + 20)
                .putInt(body.length + 12)
                .put(type.getBytes(US_ASCII))
                .putLong(ticks + 116_444_736_000_000_000L)
                .put(body)
                .putInt(body.length + 12)
                .array();
    }

    private static byte[] whole(ByteBuffer body) {
        byte[] bytes = new byte[body.capacity()];
        body.get(0, bytes);
        return bytes;
    }

    public static byte[] joined(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** The head of an EK60's file. */
    public static byte[] head(long ticks, List<Integer> frequenciesKhz) {
        ByteBuffer body = body(516 + 320 * frequenciesKhz.size())
                .put(0, "SIMULATED".getBytes(US_ASCII))
                .putInt(512, frequenciesKhz.size());
        for (int i = 0; i < frequenciesKhz.size(); i++) {
            int at = 516 + 320 * i;
            body.put(at, ("SIMULATED " + frequenciesKhz.get(i) + " kHz").getBytes(US_ASCII))
                    .putFloat(at + 132, 1000f * frequenciesKhz.get(i))
                    .putFloat(at + 140, (float) BEAM_DB);
            for (int pulse = 0; pulse < 3; pulse++) {
                body.putFloat(at + 192 + 4 * pulse, PULSE_S / (4 >> pulse))
                        .putFloat(at + 220 + 4 * pulse, (float) GAIN_DB);
            }
        }
        return datagram("CON0", ticks, whole(body));
    }

    /** A ping whose samples have these values of Sv, in dB. It has no angles. */
    public static byte[] ping(long ticks, int place, int khz, boolean passive, double[] svDb) {
        return ping(ticks, place, khz, passive, svDb, new short[0]);
    }

    /** The same with angles, which are packed as in {@code Ping.angles}. */
    public static byte[] ping(long ticks, int place, int khz, boolean passive, double[] svDb, short[] angles) {
        return ping(ticks, place, khz, Options.USUAL.withPassive(passive), svDb, angles);
    }

    public static byte[] ping(long ticks, int place, int khz, Options options, double[] svDb, short[] angles) {
        double absorption = options.absorption() * khz / 120;
        double speed = options.soundSpeed();
        float pulseS = (float) options.pulseS();
        ByteBuffer body = body(72 + 4 * svDb.length)
                .putShort((short) place)
                .putShort((short) 3)
                .putFloat((float) TRANSDUCER_DEPTH_M)
                .putFloat(1000f * khz)
                .putFloat((float) POWER_W)
                .putFloat(pulseS)
                .putFloat(0)
                .putFloat(pulseS / 4)
                .putFloat((float) speed)
                .putFloat((float) absorption)
                .putFloat((float) options.heaveM())
                .putShort(56, (short) (options.passive() ? 1 : 0))
                .putInt(68, svDb.length);
        body.position(72 + 2 * svDb.length).asShortBuffer().put(angles);
        double constantDb =
                10 * Math.log10(POWER_W * Math.pow(speed / 1000 / khz, 2) * speed * pulseS / (32 * Math.PI * Math.PI))
                        + 2 * GAIN_DB
                        + BEAM_DB;
        for (int i = 3; i < svDb.length; i++) {
            double rangeM = (i - 2) * options.stepM();
            double powerDb = svDb[i] - 20 * Math.log10(rangeM) - 2 * absorption * rangeM + constantDb;
            body.putShort(72 + 2 * i, (short) Math.max(-20_000, Math.round(powerDb * 25.6 / Math.log10(2))));
        }
        return datagram("RAW0", ticks, whole(body));
    }

    public static byte[] sentence(long ticks, String text) {
        return datagram("NME0", ticks, text.getBytes(US_ASCII));
    }

    /** A GGA sentence from a GPS whose UTC agrees with the sounder's clock. */
    public static byte[] fix(long ticks, Position place) {
        return sentence(
                ticks,
                "$GPGGA," + TIME_OF_DAY.format(Ticks.instant(ticks)) + "," + angle(place.latitude(), "NS") + ","
                        + angle(place.longitude(), "EW") + ",1,10,0.8,20.0,M,11.0,M,,");
    }

    private static String angle(double degrees, String hemispheres) {
        double whole = Math.floor(Math.abs(degrees));
        return String.format(
                Locale.ROOT,
                "%.5f,%c",
                100 * whole + 60 * (Math.abs(degrees) - whole),
                hemispheres.charAt(degrees < 0 ? 1 : 0));
    }
}
