package umbra.engine.color;

import umbra.engine.numerics.LogTable;

/** The primaries and the transfer curve of IEC 61966-2-1. */
public final class Srgb {

    /** Fine enough that the darkest levels, where the curve is steepest, are each five entries wide. */
    private static final int STEPS = 1 << 14;

    private static final byte[] LEVELS = new byte[STEPS + 1];

    static {
        for (int i = 0; i <= STEPS; i++) {
            LEVELS[i] = (byte) Math.round(255 * exactLevel((double) i / STEPS));
        }
    }

    private static final double TOE = 0.0031308;
    private static final LogTable FINE_LEVELS = new LogTable(TOE, 1, Srgb::exactLevel);

    private Srgb() {}

    /** The level from 0 to 1 of linear light, clipped to white. It is good for 16 bits. */
    public static double level(double light) {
        return light <= TOE ? 12.92 * Math.max(0, light) : FINE_LEVELS.at(light);
    }

    private static double exactLevel(double light) {
        return light <= TOE ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
    }

    /** The 8-bit level of linear light, clipped to white. */
    public static byte encode(float light) {
        // Adding 2²³ rounds a float to a whole number in its lowest bits, in less time than a cast.
        int entry = Float.floatToRawIntBits(light * STEPS + 0x1p23f) - Float.floatToRawIntBits(0x1p23f);
        return light > 0 ? LEVELS[Math.min(entry, STEPS)] : 0;
    }

    /** The linear light of a level from 0 to 1. */
    public static double decode(double level) {
        return level <= 0.04045 ? level / 12.92 : StrictMath.pow((level + 0.055) / 1.055, 2.4);
    }

    /** A colour outside the gamut has a negative channel. */
    static Rgb fromXyz(double x, double y, double z) {
        return new Rgb(
                3.2406 * x - 1.5372 * y - 0.4986 * z,
                -0.9689 * x + 1.8758 * y + 0.0415 * z,
                0.0557 * x - 0.2040 * y + 1.0570 * z);
    }
}
