package umbra.engine.disk.emission;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.color.ColorKey;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Disk;
import umbra.engine.disk.FluxProfile;
import umbra.engine.disk.Opacity;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.disk.features.Features;
import umbra.engine.disk.features.GasFlux;
import umbra.engine.light.LightSource;
import umbra.engine.light.SampleLight;
import umbra.engine.light.SampleTable;
import umbra.engine.numerics.LogTable;

/** The disk as a source of light. */
public final class DiskLight implements LightSource {
    /** The work of shading one crossing, and as much again for each feature. */
    private static final double SECONDS_PER_CROSSING = 0.04e-6;

    private static final LogTable OPACITY_BY_DEPTH =
            new LogTable(1e-30, Opacity.OPAQUE_DEPTH, depth -> -StrictMath.expm1(-depth));

    private final Disk disk;
    private final DiskColors colors;
    private final LogTable temperatureFromRim;
    private final double hottest;
    private final double perHottest;
    private final @Nullable FeatureField features;

    /** The stops are on top of the exposure. */
    public DiskLight(Disk disk, Exposure exposure, double stops) {
        this(disk, new DiskColors(disk.appearance(), exposure, stops), temperatureFromRim(disk), disk.hottest());
    }

    private DiskLight(Disk disk, DiskColors colors, LogTable temperatureFromRim, double hottest) {
        this.disk = disk;
        this.colors = colors;
        this.temperatureFromRim = temperatureFromRim;
        this.hottest = Math.max(hottest, Double.MIN_NORMAL);
        perHottest = 1 / this.hottest;
        features = disk.features().isEmpty() ? null : disk.featureField();
    }

    private static LogTable temperatureFromRim(Disk disk) {
        double inner = disk.radii().min();
        double width = disk.radii().max() - inner;
        return new LogTable(
                1e-6 * Math.min(inner, width),
                width,
                fromRim -> disk.temperature().applyAsDouble(inner + Math.min(fromRim, width)));
    }

    /** The light of a disk that differs from this one only in its features, and in their time. */
    public DiskLight with(Features later) {
        return new DiskLight(disk.with(later), colors, temperatureFromRim, hottest);
    }

    /** What the colours mean, or null if they mean nothing. */
    public @Nullable ColorKey key(ToneCurve toneCurve) {
        return colors.key(toneCurve);
    }

    @Override
    public LightSource steady() {
        return with(Features.NONE);
    }

    @Override
    public Sampler newSampler() {
        return new DiskSampler(disk, Tile.MAX_RAYS);
    }

    @Override
    public Shader newShader() {
        GasFlux flux = new GasFlux();
        return (crossings, into, progress) -> {
            progress.spend(SECONDS_PER_CROSSING
                    * crossings.size()
                    * (1 + disk.features().cost()));
            findFlux(crossings, flux);
            addLight(crossings, flux, into);
        };
    }

    private void findFlux(SampleTable crossings, GasFlux flux) {
        float[] fromRim = crossings.floats(DiskSampler.FROM_RIM);
        flux.makeRoom(crossings.size());
        for (int row = 0; row < crossings.size(); row++) {
            flux.set(row, steadyFlux(fromRim[row]));
        }
        if (features != null) {
            features.apply(DiskSampler.points(disk, crossings), flux);
        }
    }

    private double steadyFlux(double fromRim) {
        double ratio = temperatureFromRim.at(fromRim) * perHottest;
        return ratio * ratio * (ratio * ratio);
    }

    /** A ray's crossings come in its own order, so each is dimmed by those before it. */
    private void addLight(SampleTable crossings, GasFlux gas, SampleLight into) {
        double[] flux = gas.filtered();
        float[] slantDepths = crossings.floats(DiskSampler.SLANT_DEPTH);
        float[] solidAngles = crossings.floats(DiskSampler.SOLID_ANGLE);
        float[] fromRim = crossings.floats(DiskSampler.FROM_RIM);
        float[] shifts = crossings.floats(DiskSampler.SHIFT);
        float[] red = into.channel(SampleLight.EMITTED);
        float[] green = into.channel(SampleLight.EMITTED + 1);
        float[] blue = into.channel(SampleLight.EMITTED + 2);
        float[] opacity = into.channel(SampleLight.OPACITY);
        boolean trueToLife = disk.appearance().isTrueToLife();
        double width = disk.radii().max() - disk.radii().min();
        Rgb color = new Rgb();
        double bolometric = 0;
        for (int row = 0; row < crossings.size(); row++) {
            double kelvin = hottest * Math.sqrt(Math.sqrt(flux[row]));
            if (trueToLife) {
                colors.blackbody(shifts[row] * kelvin, color);
            } else {
                // The ramp would not show the features by itself, so the flux that they add goes on top.
                double ramp = 1 - fromRim[row] / width + (flux[row] - steadyFlux(fromRim[row]));
                colors.stylised(shifts[row], kelvin, ramp, color);
            }
            int sample = crossings.sample(row);
            double depth = slantDepths[row] * gas.density()[row];
            double share = (1 - opacity[sample]) * (depth > Opacity.OPAQUE_DEPTH ? 1 : OPACITY_BY_DEPTH.at(depth));
            red[sample] += (float) (share * color.red);
            green[sample] += (float) (share * color.green);
            blue[sample] += (float) (share * color.blue);
            opacity[sample] += (float) share;
            double g2 = (double) shifts[row] * shifts[row];
            bolometric += share * solidAngles[row] * g2 * g2 * gas.exact()[row];
        }
        // The intensity of a blackbody at gT is σ(gT)⁴/π.
        into.addFlux(FluxProfile.STEFAN_BOLTZMANN / Math.PI * (hottest * hottest) * (hottest * hottest) * bolometric);
    }
}
