package umbra.engine.color;

/**
 * What the eye makes of a blackbody: Planck's law, weighted by the CIE 1931 standard observer.
 *
 * @param logLuminance the natural logarithm of its visible radiance, on an arbitrary scale. The radiance itself would
 *     underflow below 25 K.
 * @param color its colour at luminance 1, clipped to the sRGB gamut
 */
public record Blackbody(double logLuminance, Rgb color) {

    /** hc/k in nm K, from the SI's defining constants. */
    private static final double SECOND_RADIATION_CONSTANT = 1.438776877e7;

    private static final int FIRST_NM = 380;
    private static final int STEP_NM = 10;
    private static final int LAST_NM = 780;

    // The colour-matching functions of the CIE 1931 2° observer.
    private static final double[] X_BAR = {
        0.001368, 0.004243, 0.01431, 0.04351, 0.13438, 0.2839, 0.34828, 0.3362, 0.2908, 0.19536, 0.09564, 0.03201,
        0.0049, 0.0093, 0.06327, 0.1655, 0.2904, 0.43345, 0.5945, 0.7621, 0.9163, 1.0263, 1.0622, 1.0026, 0.85445,
        0.6424, 0.4479, 0.2835, 0.1649, 0.0874, 0.04677, 0.0227, 0.011359, 0.00579, 0.002899, 0.00144, 0.00069,
        0.000332, 0.000166, 0.000083, 0.000042
    };
    private static final double[] Y_BAR = {
        0.000039, 0.00012, 0.000396, 0.00121, 0.004, 0.0116, 0.023, 0.038, 0.06, 0.09098, 0.13902, 0.20802, 0.323,
        0.503, 0.71, 0.862, 0.954, 0.99495, 0.995, 0.952, 0.87, 0.757, 0.631, 0.503, 0.381, 0.265, 0.175, 0.107, 0.061,
        0.032, 0.017, 0.00821, 0.004102, 0.002091, 0.001047, 0.00052, 0.000249, 0.00012, 0.000060, 0.000030, 0.000015
    };
    private static final double[] Z_BAR = {
        0.00645, 0.02005, 0.06785, 0.2074, 0.6456, 1.3856, 1.74706, 1.77211, 1.6692, 1.28764, 0.81295, 0.46518, 0.272,
        0.1582, 0.07825, 0.04216, 0.0203, 0.00875, 0.0039, 0.0021, 0.00165, 0.0011, 0.0008, 0.00034, 0.00019, 0.000050,
        0.000020, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0
    };

    public static Blackbody at(double kelvin) {
        double reddest = SECOND_RADIATION_CONSTANT / (LAST_NM * kelvin);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < Y_BAR.length; i++) {
            double nm = FIRST_NM + i * STEP_NM;
            double exponent = SECOND_RADIATION_CONSTANT / (nm * kelvin);
            // Planck's law, times e^reddest.
            double radiance =
                    StrictMath.exp(reddest - exponent) / (-StrictMath.expm1(-exponent) * nm * nm * nm * nm * nm);
            x += radiance * X_BAR[i];
            y += radiance * Y_BAR[i];
            z += radiance * Z_BAR[i];
        }
        Rgb color = Srgb.fromXyz(x / y, 1, z / y);
        color.set(Math.max(0, color.red), Math.max(0, color.green), Math.max(0, color.blue));
        double luminance = color.luminance();
        color.set(color.red / luminance, color.green / luminance, color.blue / luminance);
        return new Blackbody(StrictMath.log(y) - reddest, color);
    }
}
