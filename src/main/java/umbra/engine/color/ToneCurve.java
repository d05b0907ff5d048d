package umbra.engine.color;

/**
 * Fits a disk's radiance onto a screen. Its rim can be 1e-17 as bright as its core, which no fixed gamma spans, so the
 * contrast falls off with depth: brightness becomes a power of the temperature, and never quite zero.
 */
public final class ToneCurve {

    /** How many e-foldings below white the contrast has halved. */
    private static final double DEPTH = 6;

    /** The power of the temperature that brightness follows far below white. */
    private static final double POWER = 4;

    /** The share of the brightness that follows only the first power, and keeps a wide disk's rim in sight. */
    private static final double EMBERS = 0.005;

    /** How much of the luminance above white spills into each channel. */
    private static final double SPILL = 0.12;

    private ToneCurve() {}

    /** The luminance to show for a radiance that is e^logRatio times the one exposed for. It is 1 at that one. */
    public static double compress(double logRatio) {
        double base = 1 + Math.abs(logRatio) / DEPTH;
        return logRatio > 0 ? StrictMath.pow(base, POWER) : (1 - EMBERS) * StrictMath.pow(base, -POWER) + EMBERS / base;
    }

    /** Rolls each channel off towards 1, so that what is too bright fades to white as on film. */
    public static void rollOff(Rgb light) {
        double luminance = light.luminance();
        double spill = luminance > 1 ? SPILL * (luminance - 1) : 0;
        light.set(rollOff(light.red + spill), rollOff(light.green + spill), rollOff(light.blue + spill));
    }

    /** Rolls the largest channel off and the others with it, for false colours, which must stay readable. */
    public static void rollOffKeepingHue(Rgb light) {
        light.scale(1 / Math.sqrt(1 + light.largest() * light.largest()));
    }

    private static double rollOff(double channel) {
        return channel / Math.sqrt(1 + channel * channel);
    }
}
