package umbra.engine.disk.features;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
    private static final int OCTAVES = 4;

    /** The clouds with one of their octaves, with two, and so on: a mipmap. */
    private static final float[][] CLOUDS =
            IntStream.rangeClosed(1, OCTAVES).mapToObj(Turbulence::clouds).toArray(float[][]::new);

    // The first octave's cells across a ring, and round it.
    private static final double CELLS_PER_RING = 1.1;
    private static final double CELLS_PER_RADIAN = 1.5;

    /** The variance of the octaves from each one on. Each has 0.62 of the amplitude of the one before. */
    private static final double[] VARIANCE_FROM = {0.96, 0.36, 0.123, 0.034, 0};

    /** An octave is gone where the footprint's σ is this many of its cells, and whole at half of that. */
    private static final double WIDEST_FOOTPRINT = 0.8;

    // In rings: the σ of a ring's own weight, and that of the widest footprint whose rings are summed.
    private static final double RING_SIGMA = 0.4;
    private static final double MAX_RINGS_SIGMA = 4;

    /** How many turns a streak trails across one ring. */
    private static final double SLANT = 0.05;

    private final double strength;
    private final double ringsPerFolding;
    private final double ringsBelowUnitRadius;
    private final double[] rates;
    private final double[] starts;
    private final int[] middleRows;

    /** @param seed makes one turbulence unlike another */
    Turbulence(Feature turbulence, int seed, Interval radii, DoubleUnaryOperator rate) {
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
            rates[ring] = rate.applyAsDouble(Math.max(radii.min(), Math.min(r, radii.max())));
            starts[ring] = GasPoints.TURNS_PER_RADIAN * turbulence.phi() + Noise.fraction(hash, 0);
            middleRows[ring] = ROWS_PER_RING + (int) (FIRST_ROWS * Noise.fraction(hash, 1));
        }
    }

    @Override
    public void apply(GasPoints gas, double time, GasFlux flux) {
        for (int i = 0; i < gas.size(); i++) {
            double place = ringsBelowUnitRadius + ringsPerFolding * gas.logRadius()[i];
            int ring = (int) place;
            double outwards = place - ring;
            double then = time - gas.delay()[i];
            double innerX = column(ring, outwards, gas.turn()[i], then);
            double innerY = middleRows[ring] + ROWS_PER_RING * outwards;
            double outerX = column(ring + 1, outwards - 1, gas.turn()[i], then);
            double outerY = middleRows[ring + 1] + ROWS_PER_RING * (outwards - 1);
            double weight = outwards * outwards * (3 - 2 * outwards);
            double exact = relief(CLOUDS[OCTAVES - 1], innerX, innerY, outerX, outerY, weight);
            flux.exact()[i] *= gain(exact, 0);

            double octaves = octavesResolved(gas.radialSigma()[i], gas.turnSigma()[i]);
            int whole = Math.min((int) octaves, OCTAVES - 1);
            double coarse = whole == 0
                    ? meanOfRings(gas, i, place, then)
                    : relief(CLOUDS[whole - 1], innerX, innerY, outerX, outerY, weight);
            double fine = whole == OCTAVES - 1 || octaves == 0
                    ? exact
                    : relief(CLOUDS[whole], innerX, innerY, outerX, outerY, weight);
            double part = octaves - whole;
            flux.filtered()[i] *= gain(
                    coarse + part * (fine - coarse),
                    VARIANCE_FROM[whole] - part * part * (VARIANCE_FROM[whole] - VARIANCE_FROM[whole + 1]));
        }
    }

    /** How many octaves are coarse enough for a footprint. The last of them counts in part. */
    private double octavesResolved(double radialSigma, double turnSigma) {
        double cells2 = FastShapes.square(CELLS_PER_RING * ringsPerFolding * radialSigma)
                + FastShapes.square(2 * Math.PI * CELLS_PER_RADIAN * turnSigma);
        return Math.max(0, Math.min(-0.5 * FastShapes.log2(cells2 / (WIDEST_FOOTPRINT * WIDEST_FOOTPRINT)), OCTAVES));
    }

    /** Rings that are narrower than a footprint still show as fainter streaks, since they do not cancel exactly. */
    private double meanOfRings(GasPoints gas, int point, double place, double time) {
        double sigma =
                Math.sqrt(FastShapes.square(ringsPerFolding * gas.radialSigma()[point]) + RING_SIGMA * RING_SIGMA);
        double visible = Noise.ease(2 - 2 * sigma / MAX_RINGS_SIGMA)
                * FastShapes.bell(FastShapes.square(2 * Math.PI * CELLS_PER_RADIAN * gas.turnSigma()[point] * 2.5));
        double sum = 0;
        int last = (int) Math.min(place + 3 * sigma, rates.length - 1);
        for (int ring = (int) Math.max(0, Math.ceil(place - 3 * sigma)); ring <= last && visible > 0; ring++) {
            sum += FastShapes.bell(FastShapes.square((ring - place) / sigma))
                    * bilinear(CLOUDS[0], column(ring, 0, gas.turn()[point], time), middleRows[ring]);
        }
        return visible * sum / (Math.sqrt(2 * Math.PI) * sigma);
    }

    /** The factor on the flux: its mean, where a relief of this variance has been filtered out. */
    private double gain(double relief, double hiddenVariance) {
        double warming = 1 + 0.25 * strength * relief;
        double spread = FastShapes.square(0.25 * strength) * hiddenVariance;
        double square = warming > 0 ? warming * warming : 0;
        return square * square + spread * (6 * square + 3 * spread);
    }

    private double column(int ring, double outwards, double turn, double time) {
        return COLUMNS * FastShapes.wrap(turn - starts[ring] - rates[ring] * time + SLANT * outwards);
    }

    private static double relief(
            float[] clouds, double innerX, double innerY, double outerX, double outerY, double weight) {
        double inner = bilinear(clouds, innerX, innerY);
        // A mean of two clouds is flatter than either, which would show as rings.
        return (inner + weight * (bilinear(clouds, outerX, outerY) - inner)) * (1 + 1.66 * weight * (1 - weight));
    }

    private static double bilinear(float[] clouds, double x, double y) {
        int column = (int) x;
        int row = (int) y;
        int at = row * STRIDE + column;
        double across = x - column;
        double above = clouds[at] + across * (clouds[at + 1] - clouds[at]);
        double below = clouds[at + STRIDE] + across * (clouds[at + STRIDE + 1] - clouds[at + STRIDE]);
        return above + (y - row) * (below - above);
    }

    /** Noise on a cylinder. With all octaves its standard deviation is near 1. */
    private static float[] clouds(int octaves) {
        double[] xs = new double[STRIDE];
        double[] ys = new double[STRIDE];
        Arrays.setAll(xs, column -> CELLS_PER_RADIAN * StrictMath.cos(2 * Math.PI * column / COLUMNS));
        Arrays.setAll(ys, column -> CELLS_PER_RADIAN * StrictMath.sin(2 * Math.PI * column / COLUMNS));
        float[] clouds = new float[STRIDE * (FIRST_ROWS + 2 * ROWS_PER_RING + 2)];
        for (int i = 0; i < clouds.length; i++) {
            int row = i / STRIDE;
            clouds[i] = (float)
                    (3.5 * Noise.clouds(xs[i % STRIDE], ys[i % STRIDE], CELLS_PER_RING * row / ROWS_PER_RING, octaves));
        }
        return clouds;
    }
}
