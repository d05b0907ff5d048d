package umbra.engine.spacetime;

/**
 * The size of the engine's units, in which G = c = M = 1, in a caller's. Multiply an engine value by a field to hand it
 * out, and divide a caller's value by it to take it in.
 *
 * @param length GM/c²
 * @param time GM/c³
 */
public record Units(double length, double time) {

    /** In m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** GM☉ in m³/s², the IAU's nominal value of 2015. */
    public static final double SOLAR_GM = 1.3271244e20;

    public static final Units GEOMETRIC = new Units(1, 1);

    /** Metres and seconds, round a hole of that many solar masses. */
    public static Units si(double solarMasses) {
        double length = solarMasses * SOLAR_GM / (SPEED_OF_LIGHT * SPEED_OF_LIGHT);
        return new Units(length, length / SPEED_OF_LIGHT);
    }

    public double speed() {
        return length / time;
    }

    public boolean isGeometric() {
        return equals(GEOMETRIC);
    }
}
