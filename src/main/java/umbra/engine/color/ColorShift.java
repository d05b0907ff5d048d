package umbra.engine.color;

/**
 * The red- and blueshift of light of which only the colour is known. It is taken for daylight behind a colour filter:
 * each channel changes as that of a blackbody does between 6504 K and g × 6504 K.
 */
public final class ColorShift {

    /** The white of sRGB, in kelvin. */
    private static final double DAYLIGHT = 6504;

    /** The factor on each channel, by g. */
    private static final ColorTable GAINS = ColorTable.of(0x1p-5, 0x1p30, ColorShift::gains);

    private ColorShift() {}

    private static Rgb gains(double g) {
        Rgb shifted = daylight(g);
        Rgb unshifted = daylight(1);
        return new Rgb(shifted.red / unshifted.red, shifted.green / unshifted.green, shifted.blue / unshifted.blue);
    }

    private static Rgb daylight(double g) {
        Rgb light = new Rgb();
        BlackbodyTable.shiftedColor(DAYLIGHT, g, 1, light);
        return light;
    }

    /** For light of any brightness. */
    public static void apply(double g, Rgb light) {
        light.set(
                GAINS.red().at(g) * light.red,
                GAINS.green().at(g) * light.green,
                GAINS.blue().at(g) * light.blue);
    }

    /** For a screen's tones, from 0 to 1. They approach white as they brighten, so a blueshift burns no detail out. */
    public static void applyBelowWhite(double g, Rgb tones) {
        tones.red = gained(tones.red, GAINS.red().at(g));
        tones.green = gained(tones.green, GAINS.green().at(g));
        tones.blue = gained(tones.blue, GAINS.blue().at(g));
    }

    /** A tone stands for the light tone/(1 − tone), as in Reinhard et al. 2002. */
    private static double gained(double tone, double gain) {
        return gain > 1 ? gain * tone / (1 + (gain - 1) * tone) : gain * tone;
    }
}
