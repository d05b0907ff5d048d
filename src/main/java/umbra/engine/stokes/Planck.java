package umbra.engine.stokes;

import org.hipparchus.util.FastMath;
import umbra.engine.spacetime.Units;

/** Planck's law, with the SI's defining constants. Intensities are in Jy/sr, and frequencies in Hz. */
public final class Planck {
    /** h/k, in K/Hz. */
    public static final double KELVIN_PER_HERTZ = 6.62607015e-34 / 1.380649e-23;

    /** 2k/c², in Jy/(sr K Hz²). */
    private static final double RAYLEIGH_JEANS =
            2 * 1.380649e-23 / (Units.SPEED_OF_LIGHT * Units.SPEED_OF_LIGHT) * 1e26;

    private Planck() {}

    /** B_ν(T). */
    public static double intensity(double frequency, double kelvin) {
        double quantum = KELVIN_PER_HERTZ * frequency;
        double x = quantum / kelvin;
        double expm1 = x < 1e-3 ? x * (1 + x * (0.5 + x * (1.0 / 6))) : FastMath.exp(x) - 1;
        return RAYLEIGH_JEANS * frequency * frequency * quantum / expm1;
    }

    /** The temperature that gives this intensity by the law of Rayleigh and Jeans. */
    public static double brightnessTemperature(double intensity, double frequency) {
        return intensity / (RAYLEIGH_JEANS * frequency * frequency);
    }
}
