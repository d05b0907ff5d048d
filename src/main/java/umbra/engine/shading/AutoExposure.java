package umbra.engine.shading;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.ToneCurve;
import umbra.engine.numerics.LogTable;

/** Chooses how bright each temperature that arrives from the disk is shown. */
final class AutoExposure {
    /** The mean luminance, before the roll-off, that the metered part of the disk is exposed to. */
    private static final double MEAN_LUMINANCE = 0.8;
    /** How bright its hottest part may get for that. */
    private static final double MOST_GAIN = 8;

    private AutoExposure() {}

    /**
     * @param metered the temperatures that arrive from across the disk's hot part
     * @param hottest the temperature of its hottest ring, as emitted
     * @param gain a factor on top of the automatic exposure
     */
    static LogTable luminanceByTemperature(double[] metered, double hottest, double gain) {
        double white = hotMean(metered, hottest);
        double logWhite = BlackbodyTable.logLuminance(white);
        DoubleUnaryOperator tone = kelvin -> ToneCurve.compress(BlackbodyTable.logLuminance(kelvin) - logWhite);
        double meanTone = Arrays.stream(metered).map(tone).average().orElse(0.5);
        double factor = Math.min(MEAN_LUMINANCE / meanTone, MOST_GAIN) * gain;
        return new LogTable(white / 1024, white * 64, kelvin -> factor * tone.applyAsDouble(kelvin));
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
