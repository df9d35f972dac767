package io.krillstream.echo.raw;

import java.nio.ByteBuffer;

/** How a transducer is divided, and the electrical angles that follow from the phases of its sectors. */
enum SplitBeam {
    NONE,
    QUADRANTS,
    THREE_SECTORS,
    THREE_SECTORS_AND_CENTRE;

    private static final double STEPS_A_RADIAN = 128 / Math.PI;

    /** By an EK80's BeamType, and the number of sectors that a ping holds. */
    static SplitBeam of(int beamType, int sectors) {
        return switch (beamType) {
            case 1 -> sectors == 4 ? QUADRANTS : NONE;
            case 17 -> sectors == 3 ? THREE_SECTORS : NONE;
            case 49, 65, 81 -> sectors == 4 ? THREE_SECTORS_AND_CENTRE : NONE;
            default -> NONE;
        };
    }

    /** Those of the complex sample at a place, packed as in {@link Ping#angles}. */
    short angles(ByteBuffer bytes, int at) {
        if (this == QUADRANTS) {
            // The sectors are starboard aft, port aft, port fore and starboard fore.
            return packed(phase(bytes, at, 2, 3, 0, 1), phase(bytes, at, 0, 3, 1, 2));
        }
        // The sectors are starboard, port and fore. The centre is added to each.
        boolean centre = this == THREE_SECTORS_AND_CENTRE;
        double fromStarboard = phase(bytes, at, 2, centre ? 3 : 2, 0, centre ? 3 : 0);
        double fromPort = phase(bytes, at, 2, centre ? 3 : 2, 1, centre ? 3 : 1);
        return packed((fromStarboard + fromPort) / Math.sqrt(3), fromPort - fromStarboard);
    }

    /** By how much the sum of sectors a and b leads that of c and d, in radians. */
    private static double phase(ByteBuffer bytes, int at, int a, int b, int c, int d) {
        double real = bytes.getFloat(at + 8 * a) + bytes.getFloat(at + 8 * b);
        double imaginary = bytes.getFloat(at + 8 * a + 4) + bytes.getFloat(at + 8 * b + 4);
        double otherReal = bytes.getFloat(at + 8 * c) + bytes.getFloat(at + 8 * d);
        double otherImaginary = bytes.getFloat(at + 8 * c + 4) + bytes.getFloat(at + 8 * d + 4);
        return Math.atan2(imaginary * otherReal - real * otherImaginary, real * otherReal + imaginary * otherImaginary);
    }

    private static short packed(double alongship, double athwartship) {
        return (short) (steps(alongship) << 8 | (steps(athwartship) & 0xFF));
    }

    private static int steps(double radians) {
        return (int) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(radians * STEPS_A_RADIAN)));
    }
}
