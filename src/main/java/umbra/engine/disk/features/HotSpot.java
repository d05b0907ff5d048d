package umbra.engine.disk.features;

import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;

/**
 * A bell of extra flux, with the σ {@code size} and a top of {@code strength} times the flux of the hottest ring. Its
 * centre follows the gas. It keeps the slant that a short spell of shear gives, and so returns the same on every orbit.
 */
final class HotSpot implements FeaturePattern {

    /** That spell, in orbits. */
    private static final double SHEARED_FOR = 0.1;

    private final Feature spot;
    private final double rate;

    HotSpot(Feature spot, Disk disk) {
        this.spot = spot;
        rate = FastShapes.PER_RADIAN * disk.orbits().angularVelocity(spot.radius());
    }

    @Override
    public void mark(GasSamples gas, double time, double[] flux) {
        double radius = spot.radius();
        double reach = FastShapes.BELL_REACH * spot.size();
        double perVariance = 1 / (spot.size() * spot.size());
        double start = FastShapes.PER_RADIAN * spot.phi();
        double slant = rate > 0 ? SHEARED_FOR / rate : 0;
        for (int i = 0; i < gas.size(); i++) {
            double outwards = gas.radius(i) - radius;
            if (Math.abs(outwards) < reach) {
                double ahead = gas.turn(i) - start - rate * (time - gas.delay(i)) - slant * (gas.rate(i) - rate);
                double distance2 = outwards * outwards + gas.radius(i) * radius * FastShapes.chordSquared(ahead);
                flux[i] += spot.strength() * FastShapes.bell(distance2 * perVariance);
            }
        }
    }
}
