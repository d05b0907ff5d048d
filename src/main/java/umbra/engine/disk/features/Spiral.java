package umbra.engine.disk.features;

import java.util.stream.IntStream;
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

    /** The rate is that of the gas at the feature's radius, in turns. */
    Spiral(Feature spiral, double rate) {
        this.spiral = spiral;
        this.rate = rate;
        // Two arms double every angle.
        perVariance = spiral.radius() * spiral.radius() / (4 * spiral.size() * spiral.size());
        mean = IntStream.range(0, MEAN_POINTS)
                        .mapToDouble(point -> arm(0.25 * (point + 0.5) / MEAN_POINTS))
                        .sum()
                / MEAN_POINTS;
    }

    @Override
    public void apply(GasPoints gas, double time, GasFlux flux) {
        double start = GasPoints.TURNS_PER_RADIAN * spiral.phi() + FRESH_WINDING * StrictMath.log(spiral.radius());
        double period = rate > 0 ? 1 / rate : 0;
        double strength = spiral.strength();
        double keepingTheMean = 1 / (1 + strength * mean);
        for (int i = 0; i < gas.size(); i++) {
            double orbits = FastShapes.wrap(rate * (time - gas.delay()[i]));
            double ahead = gas.turn()[i] - start - orbits + FRESH_WINDING * gas.logRadius()[i];
            double gainPerOrbit = gas.rate()[i] * period - 1;
            double otherAge = orbits < 0.5 ? orbits + 0.5 : orbits - 0.5;
            double weight = Noise.ease(0.25 * FastShapes.chordSquared(orbits));
            double sharpness = TIGHTEST * TIGHTEST / (TIGHTEST * TIGHTEST + 0.25 * gainPerOrbit * gainPerOrbit);
            double one = ahead - gainPerOrbit * orbits;
            double other = ahead - gainPerOrbit * otherAge;
            double relief = weight * (arm(one) - mean) + (1 - weight) * (arm(other) - mean);
            flux.exact()[i] *= (1 + strength * (mean + sharpness * relief)) * keepingTheMean;

            // Gas near Kepler's law winds an arm by this many turns for each e-folding of the radius, in an orbit.
            double shear = 1.5 * gas.rate()[i] * period;
            relief = weight * filteredRelief(gas, i, one, FRESH_WINDING + shear * orbits)
                    + (1 - weight) * filteredRelief(gas, i, other, FRESH_WINDING + shear * otherAge);
            flux.filtered()[i] *= (1 + strength * (mean + sharpness * relief)) * keepingTheMean;
        }
    }

    /** A footprint widens the arms. Once it spans both, only their mean is left. */
    private double filteredRelief(GasPoints gas, int point, double turnsAhead, double winding) {
        double footprint = FastShapes.square(4 * Math.PI)
                * (FastShapes.square(gas.turnSigma()[point]) + FastShapes.square(winding * gas.radialSigma()[point]));
        double narrowing = 1 / (1 + footprint * perVariance);
        double arm = FastShapes.bell(FastShapes.chordSquared(2 * turnsAhead) * perVariance * narrowing);
        return FastShapes.bell(footprint) * (Math.sqrt(narrowing) * arm - mean);
    }

    private double arm(double turnsAhead) {
        return FastShapes.bell(FastShapes.chordSquared(2 * turnsAhead) * perVariance);
    }
}
