package umbra.engine.disk.emission;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.color.BlackbodyTable;

/**
 * How bright each temperature that arrives from the disk is shown.
 *
 * @param white the temperature that is exposed for
 * @param factor its luminance
 * @param hottestSeen the highest temperature that was metered
 */
public record Exposure(double white, double factor, double hottestSeen) {
    /** The mean luminance, before the roll-off, that the metered part of the disk is exposed to. */
    private static final double MEAN_LUMINANCE = 0.8;
    /** How bright its hottest part may get for that. */
    private static final double MAX_GAIN = 8;

    /** How many e-foldings below white the contrast has halved. */
    private static final double HALF_CONTRAST = 6;

    /** The power of the temperature that brightness follows far below white. */
    private static final double POWER = 4;

    /** The share of the brightness that follows only the first power, and keeps a wide disk's rim in sight. */
    private static final double FLOOR = 0.005;

    /**
     * Exposes for what a meter saw.
     *
     * @param metered the temperatures that arrive from across the disk's hot part
     * @param hottest the temperature of its hottest ring, as emitted
     */
    public static Exposure automatic(double[] metered, double hottest) {
        double white = hotMean(metered, hottest);
        double logWhite = BlackbodyTable.logLuminance(white);
        double meanTone = Arrays.stream(metered)
                .map(kelvin -> tone(kelvin, logWhite))
                .average()
                .orElse(0.5);
        return new Exposure(
                white,
                Math.min(MEAN_LUMINANCE / meanTone, MAX_GAIN),
                Arrays.stream(metered).filter(kelvin -> kelvin > 0).max().orElse(hottest));
    }

    /** @param gain a factor on top of this exposure */
    DoubleUnaryOperator luminanceByTemperature(double gain) {
        double logWhite = BlackbodyTable.logLuminance(white);
        return kelvin -> factor * gain * tone(kelvin, logWhite);
    }

    private static double tone(double kelvin, double logWhite) {
        return compress(BlackbodyTable.logLuminance(kelvin) - logWhite);
    }

    /**
     * The luminance to show for a radiance that is e^logRatio times the one exposed for. A disk's rim can be 1e-17 as
     * bright as its core, which no fixed gamma spans, so the contrast falls off with depth: brightness becomes a power
     * of the temperature, and never quite zero.
     */
    private static double compress(double logRatio) {
        double base = 1 + Math.abs(logRatio) / HALF_CONTRAST;
        return logRatio > 0 ? StrictMath.pow(base, POWER) : (1 - FLOOR) * StrictMath.pow(base, -POWER) + FLOOR / base;
    }

    /** A mean that the hottest parts dominate. Unlike a maximum, it changes smoothly as the camera moves. */
    private static double hotMean(double[] kelvins, double hottest) {
        double weights = 0;
        double sum = 0;
        for (double kelvin : kelvins) {
            double weight = StrictMath.pow(kelvin / hottest, 8);
            weights += weight;
            sum += weight * kelvin;
        }
        return Math.max(weights > 0 ? sum / weights : hottest, Float.MIN_NORMAL);
    }
}
