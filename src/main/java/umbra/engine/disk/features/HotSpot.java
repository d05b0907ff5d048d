package umbra.engine.disk.features;

/**
 * A bell of extra flux, with the σ {@code size} and a top of {@code strength} times the flux of the hottest ring. Its
 * centre follows the gas. It keeps the slant that a short spell of shear gives, and so returns the same on every orbit.
 *
 * @param rate that of the gas at the spot's radius, in turns
 */
record HotSpot(Feature spot, double rate) implements FeaturePattern {

    /** That spell, in orbits. */
    private static final double SHEARED_FOR = 0.1;

    @Override
    public void apply(GasPoints gas, double time, GasFlux flux) {
        double radius = spot.radius();
        double variance = spot.size() * spot.size();
        double perVariance = 1 / variance;
        double start = GasPoints.TURNS_PER_RADIAN * spot.phi();
        double slant = rate > 0 ? SHEARED_FOR / rate : 0;
        for (int i = 0; i < gas.size(); i++) {
            double outwards = gas.radius(i) - radius;
            // A Gaussian footprint adds its variance to the spot's, and leaves its flux.
            double radialVariance = variance + FastShapes.square(gas.radius(i) * gas.radialSigma()[i]);
            if (outwards * outwards < FastShapes.square(FastShapes.BELL_REACH) * radialVariance) {
                double ahead = gas.turn()[i] - start - rate * (time - gas.delay()[i]) - slant * (gas.rate()[i] - rate);
                double along2 = gas.radius(i) * radius * FastShapes.chordSquared(ahead);
                flux.exact()[i] += spot.strength() * FastShapes.bell((outwards * outwards + along2) * perVariance);
                double orbitalVariance = variance + FastShapes.square(2 * Math.PI * radius * gas.turnSigma()[i]);
                flux.filtered()[i] += spot.strength()
                        * variance
                        / Math.sqrt(radialVariance * orbitalVariance)
                        * FastShapes.bell(outwards * outwards / radialVariance + along2 / orbitalVariance);
            }
        }
    }
}
