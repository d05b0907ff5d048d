package umbra.engine.color;

import umbra.engine.numerics.LogTable;

/**
 * The red- and blueshift of light of which only the colour is known. Each channel is taken for a blackbody's light at
 * one wavelength, and that blackbody for daylight. So white turns into a blackbody at g × 6504 K, and g = 1 changes nothing.
 */
public final class ColorShift {

    /** hc/(kT) in nm, for the white of sRGB. */
    private static final double DAYLIGHT_NM = Blackbody.SECOND_RADIATION_CONSTANT / 6504;

    // By g, at the dominant wavelengths of the sRGB primaries.
    private static final LogTable RED = gains(611);
    private static final LogTable GREEN = gains(549);
    private static final LogTable BLUE = gains(464);

    private ColorShift() {}

    /** The ratio of Planck's law at gT to that at T. */
    private static LogTable gains(double nm) {
        double exponent = DAYLIGHT_NM / nm;
        return new LogTable(0x1p-5, 0x1p30, g -> StrictMath.expm1(exponent) / StrictMath.expm1(exponent / g));
    }

    /** For light of any brightness. */
    public static void apply(double g, Rgb light) {
        light.set(RED.at(g) * light.red, GREEN.at(g) * light.green, BLUE.at(g) * light.blue);
    }

    /** For a screen's tones, from 0 to 1. They approach white as they brighten, so a blueshift burns no detail out. */
    public static void applyBelowWhite(double g, Rgb tones) {
        tones.set(gained(tones.red, RED.at(g)), gained(tones.green, GREEN.at(g)), gained(tones.blue, BLUE.at(g)));
    }

    /** A tone stands for the light tone/(1 − tone), as in Reinhard et al. 2002. */
    private static double gained(double tone, double gain) {
        return gain > 1 ? gain * tone / (1 + (gain - 1) * tone) : gain * tone;
    }
}
