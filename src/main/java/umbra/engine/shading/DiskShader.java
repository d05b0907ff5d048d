package umbra.engine.shading;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;
import umbra.engine.numerics.LogTable;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayEnds;

/** The light of the disk. A blackbody at T arrives as a blackbody at gT, with all its beaming and dimming. */
public final class DiskShader {

    /** The mean luminance, before the roll-off, that the metered part of the disk is exposed to. */
    private static final double MEAN_LUMINANCE = 0.8;

    /** How bright its hottest part may get for that. */
    private static final double MOST_GAIN = 8;

    private final Disk disk;
    private final LogTable temperatureByDepth;
    private final LogTable luminanceByTemperature;

    /**
     * @param meter rays across the disk's hot part, by which the picture is exposed
     * @param exposure stops on top of that
     */
    public DiskShader(Disk disk, RayEnds meter, int meterRays, double exposure) {
        this.disk = disk;
        double inner = disk.radii().min();
        double width = disk.radii().max() - inner;
        temperatureByDepth = new LogTable(
                1e-6 * Math.min(inner, width),
                width,
                depth -> disk.temperature().applyAsDouble(inner + Math.min(depth, width)));
        double[] metered = IntStream.range(0, meterRays)
                .filter(ray -> meter.fate(ray) == Fate.DISK)
                .mapToDouble(ray -> observedTemperature(meter, ray))
                .toArray();
        double white = hotMean(metered);
        double logWhite = BlackbodyTable.logLuminance(white);
        DoubleUnaryOperator tone = kelvin -> ToneCurve.compress(BlackbodyTable.logLuminance(kelvin) - logWhite);
        double meanTone = Arrays.stream(metered).map(tone).average().orElse(0.5);
        double gain = Math.min(MEAN_LUMINANCE / meanTone, MOST_GAIN) * StrictMath.pow(2, exposure);
        luminanceByTemperature = new LogTable(white / 1024, white * 64, kelvin -> gain * tone.applyAsDouble(kelvin));
    }

    /** The exposed light of a ray that ended on the disk. It may be brighter than white. */
    public void light(RayEnds ends, int ray, Rgb into) {
        double kelvin = observedTemperature(ends, ray);
        BlackbodyTable.color(kelvin, luminanceByTemperature.at(kelvin), into);
    }

    /** That light as the screen shows it. */
    public void shade(RayEnds ends, int ray, Rgb into) {
        light(ends, ray, into);
        ToneCurve.rollOff(into);
    }

    private double observedTemperature(RayEnds ends, int ray) {
        return disk.redshift(ends, ray)
                * temperatureByDepth.at(ends.radius(ray) - disk.radii().min());
    }

    /** A mean that the hottest parts dominate. Unlike a maximum, it changes smoothly as the camera moves. */
    private double hotMean(double[] kelvins) {
        double hottest = Arrays.stream(Rings.across(disk.radii(), 64))
                .map(disk.temperature())
                .max()
                .orElseThrow();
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
