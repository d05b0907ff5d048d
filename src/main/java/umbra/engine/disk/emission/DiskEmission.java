package umbra.engine.disk.emission;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Atmosphere;
import umbra.engine.disk.Disk;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.disk.features.GasFlux;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.LogTable;
import umbra.engine.stokes.CameraNorth;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;

/** Finds the temperature, the dilution and the polarisation of the disk's light at each crossing. It serves one thread. */
public final class DiskEmission {
    /** The work for one crossing, and as much again for each feature. */
    static final double SECONDS_PER_CROSSING = 0.1e-6;

    /** So fine that even the Wien tail keeps four digits. */
    private static final int POINTS_PER_OCTAVE = 256;

    private final Disk disk;
    private final @Nullable CameraNorth north;
    private final @Nullable FeatureField features;
    private final DoubleUnaryOperator depthByRadius;
    private final double hottest;

    /** As a share of the hottest, by the share of the way from the inner rim to the outer. */
    private final LogTable temperatures;

    private final Crossings crossings = new Crossings();
    private final GasFlux gas = new GasFlux();
    private final double[] northConstant = new double[2];
    private final double[] normalConstant = new double[2];

    /** @param north null if the polarisation is not wanted */
    public DiskEmission(Disk disk, @Nullable CameraNorth north) {
        this.disk = disk;
        this.north = disk.atmosphere().kind() == Atmosphere.Kind.SCATTERING ? north : null;
        Interval radii = disk.radii();
        features = disk.features().isEmpty() ? null : disk.featureField();
        depthByRadius = disk.opacity().depthByRadius(radii);
        hottest = Math.max(disk.hottest(), Double.MIN_NORMAL);
        temperatures = new LogTable(
                1e-6 * Math.min(1, radii.min() / (radii.max() - radii.min())),
                1,
                POINTS_PER_OCTAVE,
                share -> disk.temperature().applyAsDouble(radii.at(Math.min(share, 1))) / hottest);
    }

    /** For rays whose features are timed. The result is good until the next call. */
    public Crossings find(Rays rays, RayHits hits) {
        crossings.reset(hits.size());
        for (int ray = 0; ray < rays.size(); ray++) {
            for (int hit = ray; hit != RayHits.NONE && hits.fate(hit) == Fate.DISK; hit = hits.next(hit)) {
                crossings.rays[crossings.size] = ray;
                crossings.orders[crossings.size] = hits.order(hit);
                crossings.hits[crossings.size++] = hit;
            }
        }
        findTemperatures(hits);
        if (features != null) {
            addFeatures(features, hits);
        }
        for (int row = 0; row < crossings.size; row++) {
            emit(rays, hits, row);
        }
        return crossings;
    }

    private void findTemperatures(RayHits hits) {
        double inner = disk.radii().min();
        double perWidth = 1 / (disk.radii().max() - inner);
        for (int row = 0; row < crossings.size; row++) {
            crossings.temperatures[row] = temperatures.at((hits.radius(crossings.hits[row]) - inner) * perWidth);
        }
    }

    private void addFeatures(FeatureField field, RayHits hits) {
        gas.makeRoom(crossings.size);
        for (int row = 0; row < crossings.size; row++) {
            double square = crossings.temperatures[row] * crossings.temperatures[row];
            gas.set(row, square * square);
        }
        field.apply(DiskSampler.pointsAt(disk, hits, crossings.hits, crossings.size), gas);
        for (int row = 0; row < crossings.size; row++) {
            crossings.temperatures[row] = Math.sqrt(Math.sqrt(gas.exact()[row]));
        }
    }

    private void emit(Rays rays, RayHits hits, int row) {
        int hit = crossings.hits[row];
        Atmosphere atmosphere = disk.atmosphere();
        double frequency = disk.flow().frequencySeen(hits, hit);
        double cosine = disk.flow().emissionCosine(hits, hit, frequency);
        double opacity = 1;
        if (hits.next(hit) != RayHits.NONE) {
            double depth = depthByRadius.applyAsDouble(hits.radius(hit)) * (features == null ? 1 : gas.density()[row]);
            opacity = -FastMath.expm1(-depth / (cosine + Double.MIN_NORMAL));
        }
        double f = atmosphere.colorCorrection();
        crossings.temperatures[row] *= hottest * f * disk.redshift(hits, hit);
        crossings.dilutions[row] = opacity * atmosphere.intensity(cosine) / (f * f * (f * f));
        crossings.transmittances[row] = 1 - opacity;
        if (north != null) {
            north.constant(rays, crossings.rays[row], northConstant);
            disk.flow().normalConstant(hits, hit, frequency, normalConstant);
            polarize(row, atmosphere.polarization(cosine));
        }
    }

    /** The normal is seen at the angle of z = P(north) P(normal)*, and the light is polarised across it. */
    private void polarize(int row, double share) {
        double real = northConstant[0] * normalConstant[0] + northConstant[1] * normalConstant[1];
        double imaginary = northConstant[1] * normalConstant[0] - northConstant[0] * normalConstant[1];
        double norm = real * real + imaginary * imaginary;
        // It vanishes only for light that leaves along the normal, which is not polarised.
        double scale = norm > Double.MIN_NORMAL ? -share / norm : 0;
        crossings.qs[row] = scale * (real * real - imaginary * imaginary);
        crossings.us[row] = scale * 2 * real * imaginary;
    }
}
