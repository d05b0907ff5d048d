package umbra.engine.disk;

import java.util.Arrays;
import umbra.engine.numerics.Interval;

/** Radii at which to sample a disk. */
final class SampleRadii {

    private SampleRadii() {}

    /** The edges of rings that are even in log r but crowd towards both rims, where the flux changes fastest. */
    static double[] across(Interval radii, int count) {
        double[] edges = new double[count + 1];
        Arrays.setAll(edges, i -> {
            double t = (double) i / count;
            return radii.min() * StrictMath.pow(radii.max() / radii.min(), t * t * (3 - 2 * t));
        });
        edges[count] = radii.max();
        return edges;
    }
}
