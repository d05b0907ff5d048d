package umbra.engine.stokes;

/** The four Stokes parameters, after the IAU: Q > 0 is north–south, U > 0 is 45° east of north, V > 0 is right-handed. */
public record Stokes(double i, double q, double u, double v) {
    public static Stokes of(double[] iquv) {
        return new Stokes(iquv[0], iquv[1], iquv[2], iquv[3]);
    }

    /** As a share of I, or 0 in the dark. */
    public double linearPolarization() {
        return i > 0 ? StrictMath.hypot(q, u) / i : 0;
    }

    /** As a signed share of I, or 0 in the dark. */
    public double circularPolarization() {
        return i > 0 ? v / i : 0;
    }

    /** The position angle of the electric vector, in radians east of north, from −π/2 to π/2. */
    public double evpa() {
        return StrictMath.atan2(u, q) / 2;
    }
}
