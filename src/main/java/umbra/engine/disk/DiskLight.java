package umbra.engine.disk;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.ColorKey;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Appearance.Color;
import umbra.engine.disk.Appearance.Law;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.numerics.LogTable;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** The light of the disk. A blackbody at T arrives as a blackbody at gT, with all its beaming and dimming. */
public final class DiskLight {
    /** Keeps sums of light within a float. */
    private static final double BRIGHTEST = 1e30;

    private final Disk disk;
    private final Appearance appearance;
    private final boolean trueToLife;
    private final double gain;
    private final LogTable temperatureByDepth;
    private final LogTable luminanceByTemperature;
    private final double hottestSeen;
    private final double hottest;
    private final FeatureField featureField;

    /** Null unless the temperature that arrives is all that a sample's light depends on. */
    private final @Nullable Screen screen;

    /** The light that is fitted to the screen, by that temperature. */
    private record Screen(LogTable red, LogTable green, LogTable blue) {}

    /** The stops are on top of the exposure. */
    public DiskLight(Disk disk, Exposure exposure, double stops) {
        this.disk = disk;
        appearance = disk.appearance();
        trueToLife = appearance.color() == Color.BLACKBODY && appearance.law() == Law.PHYSICAL;
        gain = StrictMath.pow(2, stops);
        temperatureByDepth = temperatureByDepth(disk);
        luminanceByTemperature = exposure.luminanceByTemperature(gain);
        hottestSeen = exposure.hottestSeen();
        hottest = Disk.hottest(disk.temperature(), disk.radii());
        featureField = new FeatureField(disk, hottest);
        screen = trueToLife
                ? new Screen(
                        channel(exposure, color -> color.red),
                        channel(exposure, color -> color.green),
                        channel(exposure, color -> color.blue))
                : null;
    }

    private DiskLight(DiskLight earlier, Disk disk) {
        this.disk = disk;
        appearance = earlier.appearance;
        trueToLife = earlier.trueToLife;
        gain = earlier.gain;
        temperatureByDepth = earlier.temperatureByDepth;
        luminanceByTemperature = earlier.luminanceByTemperature;
        hottestSeen = earlier.hottestSeen;
        hottest = earlier.hottest;
        screen = earlier.screen;
        featureField = new FeatureField(disk, hottest);
    }

    /** The shader of a disk that differs from this one only in its features, and in their time. */
    public DiskLight with(Disk later) {
        return new DiskLight(this, later);
    }

    /** The temperatures that arrive along those of the first rays that met the disk, without its features. */
    public static double[] temperaturesSeen(Disk disk, RayHits hits, int rays) {
        return IntStream.range(0, rays)
                .filter(ray -> hits.fate(ray) == Fate.DISK)
                .mapToDouble(
                        ray -> disk.redshift(hits, ray) * disk.temperature().applyAsDouble(hits.radius(ray)))
                .toArray();
    }

    private static LogTable temperatureByDepth(Disk disk) {
        double inner = disk.radii().min();
        double width = disk.radii().max() - inner;
        return new LogTable(
                1e-6 * Math.min(inner, width),
                width,
                depth -> disk.temperature().applyAsDouble(inner + Math.min(depth, width)));
    }

    private LogTable channel(Exposure exposure, ToDoubleFunction<Rgb> channel) {
        Rgb color = new Rgb();
        return exposure.table(kelvin -> {
            colorOf(kelvin, color);
            return channel.applyAsDouble(color);
        });
    }

    /** The exposed light of a ray that ended on the disk, without its features. It may be brighter than white. */
    public void light(RayHits hits, int ray, Rgb into) {
        double depth = hits.radius(ray) - disk.radii().min();
        light(disk.redshift(hits, ray), temperatureByDepth.at(depth), depth, into);
    }

    /**
     * The exposed light of each sample, with the features as they were when it left.
     *
     * @param fitted whether to fit it to the screen
     */
    public void light(GasSamples gas, boolean fitted, GasLight into) {
        into.makeRoom(gas.size());
        double[] kelvins = into.kelvins;
        float[] colors = into.colors;
        for (int i = 0; i < gas.size(); i++) {
            kelvins[i] = temperatureByDepth.at(gas.depth(i));
        }
        featureField.warm(gas, kelvins);
        if (fitted && screen != null) {
            for (int i = 0; i < gas.size(); i++) {
                double seen = gas.shift(i) * kelvins[i];
                colors[3 * i] = (float) screen.red().at(seen);
                colors[3 * i + 1] = (float) screen.green().at(seen);
                colors[3 * i + 2] = (float) screen.blue().at(seen);
            }
            return;
        }
        Rgb color = new Rgb();
        for (int i = 0; i < gas.size(); i++) {
            light(gas.shift(i), kelvins[i], gas.depth(i), color);
            if (fitted) {
                fitToScreen(color);
            }
            color.storeIn(colors, i);
        }
    }

    private void light(double g, double emitted, double depth, Rgb into) {
        if (trueToLife) {
            BlackbodyTable.color(g * emitted, luminanceByTemperature.at(g * emitted), into);
        } else {
            appearance.color().hue(g, g * emitted, into);
            into.scale(Math.min(brightness(g, emitted, depth), BRIGHTEST));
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

    private double brightness(double g, double emitted, double depth) {
        double fifthPower = emitted * emitted * emitted * emitted * emitted;
        return switch (appearance.law()) {
            case PHYSICAL -> luminanceByTemperature.at(g * emitted);
            case WIEN_PEAK -> gain * appearance.scale() * Appearance.WIEN_PEAK_CONSTANT * fifthPower * g;
            case LINEAR -> gain * g * Math.max(0, ramp(depth) + addedFlux(emitted, depth));
        };
    }

    private double ramp(double depth) {
        return 1 - depth / (disk.radii().max() - disk.radii().min());
    }

    /** What the features add to the flux, as a share of the hottest ring's. The ramp would not show them by itself. */
    private double addedFlux(double emitted, double depth) {
        if (disk.features().isEmpty()) {
            return 0;
        }
        double now = emitted / hottest;
        double calm = temperatureByDepth.at(depth) / hottest;
        return now * now * now * now - calm * calm * calm * calm;
    }
}
