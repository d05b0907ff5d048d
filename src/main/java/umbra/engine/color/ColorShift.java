package umbra.engine.color;

import java.util.function.ToDoubleFunction;
import umbra.engine.numerics.LogTable;

/**
 * The red- and blueshift of light of which only the colour is known. It is taken for daylight behind a colour filter:
 * each channel changes as that of a blackbody does between 6504 K and g × 6504 K.
 */
public final class ColorShift {

    /** The white of sRGB, in kelvin. */
    private static final double DAYLIGHT = 6504;

    // By g.
    private static final LogTable RED = gains(color -> color.red);
    private static final LogTable GREEN = gains(color -> color.green);
    private static final LogTable BLUE = gains(color -> color.blue);

    private ColorShift() {}

    private static LogTable gains(ToDoubleFunction<Rgb> channel) {
        double unshifted = channel.applyAsDouble(daylight(1));
        return new LogTable(0x1p-5, 0x1p30, g -> channel.applyAsDouble(daylight(g)) / unshifted);
    }

    private static Rgb daylight(double g) {
        Rgb light = new Rgb();
        BlackbodyTable.shiftedColor(DAYLIGHT, g, 1, light);
        return light;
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
