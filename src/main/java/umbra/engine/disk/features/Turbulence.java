package umbra.engine.disk.features;

import java.util.Arrays;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.Noise;

/**
 * Streaks of hotter and cooler gas, which change the flux by about the factor e^±{@code strength}. They are
 * {@code size} wide at the feature's radius, and grow in proportion to r.
 *
 * <p>They lie on overlapping rings of that width, each of which turns with its own gas. So they slide past each other
 * for ever, and are never wound finer than a pixel.
 */
final class Turbulence implements FeaturePattern {

    // The clouds that every ring takes a strip of. Their columns go once round the disk.
    private static final int COLUMNS = 512;
    private static final int ROWS_PER_RING = 24;
    private static final int FIRST_ROWS = 256;
    private static final int STRIDE = COLUMNS + 2;
    private static final float[] CLOUDS = clouds();

    /** How many turns a streak trails across one ring. */
    private static final double SLANT = 0.05;

    private final double strength;
    private final double ringsPerFolding;
    private final double ringsBelowUnitRadius;
    private final double[] rates;
    private final double[] starts;
    private final int[] middleRows;

    /** @param seed makes one turbulence unlike another */
    Turbulence(Feature turbulence, int seed, Disk disk) {
        Interval radii = disk.radii();
        double radius = turbulence.radius();
        strength = turbulence.strength();
        ringsPerFolding = radius / turbulence.size();
        int first = (int) Math.floor(ringsPerFolding * StrictMath.log(radii.min() / radius)) - 1;
        int last = (int) Math.ceil(ringsPerFolding * StrictMath.log(radii.max() / radius)) + 2;
        ringsBelowUnitRadius = -ringsPerFolding * StrictMath.log(radius) - first;
        rates = new double[last - first + 1];
        starts = new double[rates.length];
        middleRows = new int[rates.length];
        for (int ring = 0; ring < rates.length; ring++) {
            double r = radius * StrictMath.exp((first + ring) / ringsPerFolding);
            long hash = Noise.hash(first + ring, seed, 0);
            rates[ring] = FastShapes.PER_RADIAN
                    * disk.orbits().angularVelocity(Math.max(radii.min(), Math.min(r, radii.max())));
            starts[ring] = FastShapes.PER_RADIAN * turbulence.phi() + Noise.fraction(hash, 0);
            middleRows[ring] = ROWS_PER_RING + (int) (FIRST_ROWS * Noise.fraction(hash, 1));
        }
    }

    @Override
    public void mark(GasSamples gas, double time, double[] flux) {
        for (int i = 0; i < gas.size(); i++) {
            double place = ringsBelowUnitRadius + ringsPerFolding * gas.logRadius(i);
            int ring = (int) place;
            double outwards = place - ring;
            double then = time - gas.delay(i);
            double inner = cloud(ring, outwards, gas.turn(i), then);
            double outer = cloud(ring + 1, outwards - 1, gas.turn(i), then);
            double weight = outwards * outwards * (3 - 2 * outwards);
            // A mean of two clouds is flatter than either, which would show as rings.
            double relief = (inner + weight * (outer - inner)) * (1 + 1.66 * weight * (1 - weight));
            double warming = 1 + 0.25 * strength * relief;
            flux[i] *= warming > 0 ? warming * warming * (warming * warming) : 0;
        }
    }

    private double cloud(int ring, double outwards, double turn, double time) {
        double x = COLUMNS * FastShapes.wrap(turn - starts[ring] - rates[ring] * time + SLANT * outwards);
        double y = middleRows[ring] + ROWS_PER_RING * outwards;
        int column = (int) x;
        int row = (int) y;
        int at = row * STRIDE + column;
        double across = x - column;
        double above = CLOUDS[at] + across * (CLOUDS[at + 1] - CLOUDS[at]);
        double below = CLOUDS[at + STRIDE] + across * (CLOUDS[at + STRIDE + 1] - CLOUDS[at + STRIDE]);
        return above + (y - row) * (below - above);
    }

    /** Noise on a cylinder, with a standard deviation near 1. */
    private static float[] clouds() {
        double[] xs = new double[STRIDE];
        double[] ys = new double[STRIDE];
        Arrays.setAll(xs, column -> 1.5 * StrictMath.cos(2 * Math.PI * column / COLUMNS));
        Arrays.setAll(ys, column -> 1.5 * StrictMath.sin(2 * Math.PI * column / COLUMNS));
        float[] clouds = new float[STRIDE * (FIRST_ROWS + 2 * ROWS_PER_RING + 2)];
        for (int i = 0; i < clouds.length; i++) {
            int row = i / STRIDE;
            clouds[i] = (float) (3.5 * Noise.clouds(xs[i % STRIDE], ys[i % STRIDE], 1.1 * row / ROWS_PER_RING, 4));
        }
        return clouds;
    }
}
