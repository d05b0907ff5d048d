package umbra.engine.shading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.LogTable;
import umbra.engine.shading.Appearance.Color;
import umbra.engine.shading.Appearance.Law;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayEnds;

/** The light of the disk. A blackbody at T arrives as a blackbody at gT, with all its beaming and dimming. */
public final class DiskShader {
    /** Keeps sums of light within a float. */
    private static final double BRIGHTEST = 1e30;

    private final Disk disk;
    private final Appearance appearance;
    private final boolean trueToLife;
    private final double gain;
    private final LogTable temperatureByDepth;
    private final LogTable luminanceByTemperature;
    private final double hottestSeen;

    /**
     * @param meter rays across the disk's hot part, by which the picture is exposed
     * @param exposure stops on top of that
     */
    public DiskShader(Disk disk, RayEnds meter, int meterRays, double exposure) {
        this.disk = disk;
        appearance = disk.appearance();
        trueToLife = appearance.color() == Color.BLACKBODY && appearance.law() == Law.PHYSICAL;
        gain = StrictMath.pow(2, exposure);
        double inner = disk.radii().min();
        double width = disk.radii().max() - inner;
        temperatureByDepth = new LogTable(
                1e-6 * Math.min(inner, width),
                width,
                depth -> disk.temperature().applyAsDouble(inner + Math.min(depth, width)));

        double[] metered = IntStream.range(0, meterRays)
                .filter(ray -> meter.fate(ray) == Fate.DISK)
                .mapToDouble(ray -> disk.redshift(meter, ray) * emittedTemperature(meter, ray))
                .toArray();
        double hottest = Disk.hottest(disk.temperature(), disk.radii());
        luminanceByTemperature = AutoExposure.luminanceByTemperature(metered, hottest, gain);
        hottestSeen = Arrays.stream(metered).filter(kelvin -> kelvin > 0).max().orElse(hottest);
    }

    /** The exposed light of a ray that ended on the disk. It may be brighter than white. */
    public void light(RayEnds ends, int ray, Rgb into) {
        double g = disk.redshift(ends, ray);
        double emitted = emittedTemperature(ends, ray);
        if (trueToLife) {
            BlackbodyTable.color(g * emitted, luminanceByTemperature.at(g * emitted), into);
        } else {
            appearance.color().hue(g, g * emitted, into);
            into.scale(Math.min(brightness(g, emitted, ends.radius(ray)), BRIGHTEST));
        }
    }

    /** Brings exposed light within what the screen can show. */
    public void fitToScreen(Rgb light) {
        if (trueToLife) {
            ToneCurve.rollOff(light);
        } else if (appearance.law() == Law.PHYSICAL) {
            ToneCurve.rollOffKeepingHue(light);
        } else {
            light.set(Math.min(light.red, 1), Math.min(light.green, 1), Math.min(light.blue, 1));
        }
    }

    /** What the colours mean, or null if they mean nothing. */
    public @Nullable ColorKey key() {
        return switch (appearance.color()) {
            case PLAIN -> null;
            case REDSHIFT -> ColorKey.REDSHIFT;
            case BLACKBODY -> ColorKey.kelvins(hottestSeen, this::colorOf);
        };
    }

    /** The paper's laws take more than the temperature that arrives, so for them this has only the hue. */
    private void colorOf(double kelvin, Rgb into) {
        if (trueToLife) {
            BlackbodyTable.color(kelvin, luminanceByTemperature.at(kelvin), into);
            fitToScreen(into);
        } else {
            Color.BLACKBODY.hue(1, kelvin, into);
        }
    }

    private double brightness(double g, double emitted, double radius) {
        Interval radii = disk.radii();
        double fifthPower = emitted * emitted * emitted * emitted * emitted;
        return switch (appearance.law()) {
            case PHYSICAL -> luminanceByTemperature.at(g * emitted);
            case WIEN_PEAK -> gain * appearance.scale() * Appearance.WIEN_PEAK_CONSTANT * fifthPower * g;
            case LINEAR -> gain * g * Math.max(0, radii.max() - radius) / (radii.max() - radii.min());
        };
    }

    private double emittedTemperature(RayEnds ends, int ray) {
        return temperatureByDepth.at(ends.radius(ray) - disk.radii().min());
    }
}
