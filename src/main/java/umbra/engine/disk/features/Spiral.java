package umbra.engine.disk.features;

import java.util.stream.IntStream;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;
import umbra.engine.numerics.Noise;

/**
 * Two trailing arms, one of which passes through the feature's place. Along the orbit there they have the σ
 * {@code size}, and their crests have 1 + {@code strength} times the flux of the gas between them.
 *
 * <p>Each ring carries its part of an arm at its own speed, which would wind the arms up without end. So a pair lives
 * for one orbit, and a fresh pair grows while it fades.
 */
final class Spiral implements FeaturePattern {

    /** How many turns a fresh arm trails for each e-folding of the radius. */
    private static final double FRESH_WINDING = 0.2;

    /** Where the gas has got this many turns ahead of the feature's place, the arms blur into their mean. */
    private static final double TIGHTEST = 3;

    private static final int MEAN_POINTS = 4096;

    private final Feature spiral;
    private final double rate;
    private final double perVariance;
    private final double mean;

    Spiral(Feature spiral, Disk disk) {
        this.spiral = spiral;
        rate = FastShapes.PER_RADIAN * disk.orbits().angularVelocity(spiral.radius());
        // Two arms double every angle.
        perVariance = spiral.radius() * spiral.radius() / (4 * spiral.size() * spiral.size());
        mean = IntStream.range(0, MEAN_POINTS)
                        .mapToDouble(point -> arm(0.25 * (point + 0.5) / MEAN_POINTS))
                        .sum()
                / MEAN_POINTS;
    }

    @Override
    public void mark(GasSamples gas, double time, double[] flux) {
        double start = FastShapes.PER_RADIAN * spiral.phi() + FRESH_WINDING * StrictMath.log(spiral.radius());
        double period = rate > 0 ? 1 / rate : 0;
        double strength = spiral.strength();
        double keepingTheMean = 1 / (1 + strength * mean);
        for (int i = 0; i < gas.size(); i++) {
            double orbits = FastShapes.wrap(rate * (time - gas.delay(i)));
            double ahead = gas.turn(i) - start - orbits + FRESH_WINDING * gas.logRadius(i);
            double gainPerOrbit = gas.rate(i) * period - 1;
            double otherAge = orbits < 0.5 ? orbits + 0.5 : orbits - 0.5;
            double weight = Noise.ease(0.25 * FastShapes.chordSquared(orbits));
            double relief = weight * (arm(ahead - gainPerOrbit * orbits) - mean)
                    + (1 - weight) * (arm(ahead - gainPerOrbit * otherAge) - mean);
            double sharpness = TIGHTEST * TIGHTEST / (TIGHTEST * TIGHTEST + 0.25 * gainPerOrbit * gainPerOrbit);
            flux[i] *= (1 + strength * (mean + sharpness * relief)) * keepingTheMean;
        }
    }

    private double arm(double turnsAhead) {
        return FastShapes.bell(FastShapes.chordSquared(2 * turnsAhead) * perVariance);
    }
}
