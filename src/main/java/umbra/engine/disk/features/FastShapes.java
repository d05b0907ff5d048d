package umbra.engine.disk.features;

/** Quick shapes for the disk's patterns. Their angles are in whole turns, so that wrapping one is a rounding. */
final class FastShapes {

    /** In σ: {@link #bell} is 0 beyond this. */
    static final double BELL_REACH = 4;

    private static final double LOG2_E = 1.4426950408889634;

    private FastShapes() {}

    static double square(double x) {
        return x * x;
    }

    /** To within 0.09, from the bits of the double. */
    static double log2(double x) {
        return Double.doubleToRawLongBits(x) * 0x1p-52 - 1023;
    }

    /** To 1e-5, for |x| up to 700. */
    static double exp(double x) {
        double twos = Math.rint(x * LOG2_E);
        double rest = x - twos * (1 / LOG2_E);
        double series = 1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24 + rest * (1.0 / 120)))));
        return series * Double.longBitsToDouble(((long) twos + 1023) << 52);
    }

    /** From 0 to 1. */
    static double wrap(double turns) {
        return turns - Math.floor(turns);
    }

    /** The squared chord of the unit circle across this angle, to 0.1%. Unlike the angle, it has no seam. */
    static double chordSquared(double turns) {
        double half = Math.PI * (turns - Math.rint(turns));
        double square = half * half;
        double sine = half * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040))));
        return 4 * sine * sine;
    }

    /** Nearly the Gaussian exp(−x²/2), of x². */
    static double bell(double squared) {
        double base = 1 - squared * (1 / (BELL_REACH * BELL_REACH));
        if (!(base > 0)) {
            return 0;
        }
        double fourth = base * base * (base * base);
        return fourth * fourth;
    }
}
