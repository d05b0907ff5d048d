package umbra.engine.disk.features;

import java.util.ArrayList;
import java.util.List;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;
import umbra.engine.trace.RayHits;

/** The temperatures that a disk's {@link Features} give its gas. Any thread may ask. */
public final class FeatureField {

    private record Mark(FeaturePattern pattern, double time) {}

    private final Disk disk;
    private final double hottest;
    private final List<Mark> marks = new ArrayList<>();

    /** @param hottest the temperature of the disk's hottest ring */
    public FeatureField(Disk disk, double hottest) {
        this.disk = disk;
        this.hottest = Math.max(hottest, Double.MIN_NORMAL);
        List<Feature> features = disk.features().all();
        List<Mark> spots = new ArrayList<>();
        for (int index = 0; index < features.size(); index++) {
            Feature feature = features.get(index);
            double time = disk.features().time() - feature.epoch();
            switch (feature.type()) {
                case HOT_SPOT -> spots.add(new Mark(new HotSpot(feature, disk), time));
                case SPIRAL -> marks.add(new Mark(new Spiral(feature, disk), time));
                case TURBULENCE -> marks.add(new Mark(new Turbulence(feature, index, disk), time));
            }
        }
        // A spot shines on top of the rest, wherever it stands in the list.
        marks.addAll(spots);
    }

    public static FeatureField of(Disk disk) {
        return new FeatureField(disk, Disk.hottest(disk.temperature(), disk.radii()));
    }

    /** The temperature of the gas that a ray met, when its light left so long ago. */
    public double temperature(RayHits hits, int ray, double delay) {
        GasSamples gas = new GasSamples(disk, 1);
        gas.add(hits, ray, delay, 0);
        double[] kelvins = {disk.temperature().applyAsDouble(hits.radius(ray))};
        warm(gas, kelvins);
        return kelvins[0];
    }

    /** Turns the samples' temperatures without the features into those with them, by σT⁴ = F. */
    public void warm(GasSamples gas, double[] kelvins) {
        if (marks.isEmpty()) {
            return;
        }
        double perHottest = 1 / hottest;
        for (int i = 0; i < gas.size(); i++) {
            double ratio = kelvins[i] * perHottest;
            kelvins[i] = ratio * ratio * (ratio * ratio);
        }
        for (Mark mark : marks) {
            mark.pattern().mark(gas, mark.time(), kelvins);
        }
        for (int i = 0; i < gas.size(); i++) {
            kelvins[i] = hottest * Math.sqrt(Math.sqrt(kelvins[i]));
        }
    }
}
