package io.krillstream.echo.simulated;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.krillstream.survey.Position;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
                    .putFloat(at + 140, (float) BEAM_DB)
                    .putFloat(at + 200, PULSE_S)
                    .putFloat(at + 228, (float) GAIN_DB);
        }
        return datagram("CON0", ticks, whole(body));
    }

    /** A ping whose samples have these values of Sv, in dB. Its angles are zero. */
    public static byte[] ping(long ticks, int place, int khz, boolean passive, double[] svDb) {
        double absorption = ABSORPTION * khz / 120;
        ByteBuffer body = body(72 + 4 * svDb.length)
                .putShort((short) place)
                .putShort((short) 3)
                .putFloat((float) TRANSDUCER_DEPTH_M)
                .putFloat(1000f * khz)
                .putFloat((float) POWER_W)
                .putFloat(PULSE_S)
                .putFloat(0)
                .putFloat(PULSE_S / 4)
                .putFloat(1456)
                .putFloat((float) absorption)
                .putShort(56, (short) (passive ? 1 : 0))
                .putInt(68, svDb.length);
        double constantDb =
                10 * Math.log10(POWER_W * Math.pow(1.456 / khz, 2) * 1456 * PULSE_S / (32 * Math.PI * Math.PI))
                        + 2 * GAIN_DB
                        + BEAM_DB;
        for (int i = 3; i < svDb.length; i++) {
            double rangeM = (i - 2) * STEP_M;
            double powerDb = svDb[i] - 20 * Math.log10(rangeM) - 2 * absorption * rangeM + constantDb;
            body.putShort(72 + 2 * i, (short) Math.max(-20_000, Math.round(powerDb * 25.6 / Math.log10(2))));
        }
        return datagram("RAW0", ticks, whole(body));
    }

    public static byte[] sentence(long ticks, String text) {
        return datagram("NME0", ticks, text.getBytes(US_ASCII));
    }

    public static byte[] fix(long ticks, Position place) {
        return sentence(
                ticks,
                "$GPGGA,000000," + angle(place.latitude(), "NS") + "," + angle(place.longitude(), "EW")
                        + ",1,10,0.8,20.0,M,11.0,M,,");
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
