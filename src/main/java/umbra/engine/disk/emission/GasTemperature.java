package umbra.engine.disk.emission;

import umbra.engine.disk.Disk;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.disk.features.GasFlux;
import umbra.engine.trace.RayHits;

/** The temperature of the gas that a ray met, with the disk's features as they were when its light left. */
public final class GasTemperature {
    private final Disk disk;
    private final double hottest;
    private final FeatureField features;

    public GasTemperature(Disk disk) {
        this.disk = disk;
        hottest = Math.max(disk.hottest(), Double.MIN_NORMAL);
        features = disk.featureField();
    }

    /** For a ray whose delay has been traced. */
    public double of(RayHits hits, int ray) {
        double ratio = disk.temperature().applyAsDouble(hits.radius(ray)) * (1 / hottest);
        GasFlux flux = new GasFlux();
        flux.makeRoom(1);
        flux.set(0, ratio * ratio * (ratio * ratio));
        features.apply(DiskSampler.pointsAt(disk, hits, new int[] {ray}, 1), flux);
        return hottest * Math.sqrt(Math.sqrt(flux.exact()[0]));
    }
}
