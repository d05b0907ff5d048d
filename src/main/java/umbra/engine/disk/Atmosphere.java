package umbra.engine.disk;

/**
 * What the disk's surface does to its blackbody light. Only an observation shows it.
 *
 * @param colorCorrection f, by which the light is B_ν(fT)/f⁴: harder, and with the same flux
 */
public record Atmosphere(Kind kind, double colorCorrection) {
    public enum Kind {
        ISOTROPIC,
        /** By electrons, in a layer without a bottom. */
        SCATTERING
    }

    // Chandrasekhar 1960, Radiative Transfer, table XXIV, for cosines from 0 to 1.
    private static final double[] INTENSITY = {
        0.41441, 0.4749, 0.52397, 0.57001, 0.61439, 0.6577, 0.70029, 0.74234, 0.78398, 0.8253, 0.86637, 0.90722,
        0.94789, 0.98842, 1.02882, 1.06911, 1.10931, 1.14943, 1.18947, 1.22945, 1.26938
    };
    private static final double[] POLARIZATION = {
        0.11713, 0.08979, 0.07448, 0.06311, 0.0541, 0.04667, 0.04041, 0.03502, 0.03033, 0.02619, 0.02252, 0.01923,
        0.01627, 0.01358, 0.011123, 0.00888, 0.006818, 0.004919, 0.003155, 0.001522, 0
    };

    /** At this cosine to the normal, relative to an isotropic source of the same flux. */
    public double intensity(double cosine) {
        return kind == Kind.ISOTROPIC ? 1 : interpolate(INTENSITY, cosine);
    }

    /** The share that is polarised, at right angles to the projected normal. */
    public double polarization(double cosine) {
        return kind == Kind.ISOTROPIC ? 0 : interpolate(POLARIZATION, cosine);
    }

    private static double interpolate(double[] table, double cosine) {
        double at = cosine * (table.length - 1);
        int below = Math.min((int) at, table.length - 2);
        return table[below] + (at - below) * (table[below + 1] - table[below]);
    }
}
