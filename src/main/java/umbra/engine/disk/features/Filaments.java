package umbra.engine.disk.features;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.Noise;

/**
 * Threads of denser, hotter gas at many scales: a log-normal field, from octaves of value noise that are drawn out
 * along the orbits.
 *
 * <p>Each octave's lattice is a set of rings, equally spaced in log r, and each ring turns with its own gas. So the
 * threads shear for ever and never wind up. An octave that is too fine for a ray's footprint is left out, and its mean
 * is put in its place.
 */
final class Filaments implements FeaturePattern {
    private static final int OCTAVES = 9;

    // The first octave's rings for each e-folding of the radius, and its cells round a ring.
    private static final double FIRST_RINGS = 3.5;
    private static final double FIRST_CELLS = 4;

    // From each octave to the next. Cells shrink more slowly than rings, so finer threads are longer for their width.
    private static final double RINGS_GROWTH = 2.03;
    private static final double CELLS_GROWTH = 1.5;

    private static final double[] AMPLITUDES = {0.24, 0.33, 0.43, 0.52, 0.56, 0.54, 0.48, 0.42, 0.34};

    /** How many cells a thread trails across one ring. */
    private static final double SLANT = 0.7;

    /** How far each octave bends the finer ones, in its own rings. */
    private static final double WARP = 0.11;

    // How strongly the flux and the optical depth follow the field.
    private static final double FLUX_POWER = 0.8;
    private static final double DEPTH_POWER = 0.9;

    /** A denser thread is also more opaque, so the depth's hidden variance adds less than to its mean. */
    private static final double HIDDEN_DEPTH = 0.3;

    /** The mean variance of noise that is interpolated between values of variance 1, on two axes. */
    private static final double VARIANCE = 0.55;

    /** An octave is gone where the footprint's σ is this many of its cells. */
    private static final double WIDEST_FOOTPRINT = 0.55;

    private static final int VALUES = 1 << 12;
    private static final int MAX_CELLS = 128;
    private static final float[] NOISE = noise();

    /** The rings of one octave: how fast each turns, where it starts, and where its values are. */
    private static final class Octave {
        final double amplitude;
        final double ringsPerFolding;
        final int cells;
        final int firstRing;
        final double[] rates;
        final float[] starts;
        final int[] offsets;

        Octave(int index, Interval radii, DoubleUnaryOperator rate) {
            amplitude = AMPLITUDES[index];
            ringsPerFolding = FIRST_RINGS * StrictMath.pow(RINGS_GROWTH, index);
            cells = (int) Math.round(FIRST_CELLS * StrictMath.pow(CELLS_GROWTH, index));
            // With room for the warp on both sides.
            firstRing = (int) Math.floor(ringsPerFolding * (StrictMath.log(radii.min()) - 0.3)) - 1;
            rates = new double[(int) (ringsPerFolding * (StrictMath.log(radii.max()) + 0.3)) + 3 - firstRing];
            starts = new float[rates.length];
            offsets = new int[rates.length];
            for (int ring = 0; ring < rates.length; ring++) {
                double radius = FastMath.exp((firstRing + ring) / ringsPerFolding);
                long hash = Noise.hash(firstRing + ring, index, 14);
                rates[ring] = rate.applyAsDouble(Math.max(radii.min(), Math.min(radius, radii.max())));
                starts[ring] = (float) Noise.fraction(hash, 0);
                offsets[ring] = (int) (VALUES * Noise.fraction(hash, 1));
            }
        }

        double at(double logRadius, double turn, double time) {
            double place = ringsPerFolding * logRadius - firstRing;
            int ring = (int) place;
            double outwards = place - ring;
            double slant = SLANT / cells;
            double inner = onRing(ring, turn + slant * outwards, time);
            double outer = onRing(ring + 1, turn + slant * (outwards - 1), time);
            return inner + outwards * outwards * (3 - 2 * outwards) * (outer - inner);
        }

        private double onRing(int ring, double turn, double time) {
            double place = cells * FastShapes.wrap(turn - starts[ring] - rates[ring] * time);
            int cell = Math.min((int) place, cells - 1);
            double along = place - cell;
            float here = NOISE[offsets[ring] + cell];
            return here
                    + along
                            * along
                            * (3 - 2 * along)
                            * (NOISE[offsets[ring] + (cell + 1 == cells ? 0 : cell + 1)] - here);
        }
    }

    private final Octave[] octaves = new Octave[OCTAVES];
    private final double contrast;
    private final double variance;

    /** @param rate the gas's dφ/dt in turns, by radius */
    Filaments(double contrast, Interval radii, DoubleUnaryOperator rate) {
        this.contrast = contrast;
        Arrays.setAll(octaves, index -> new Octave(index, radii, rate));
        variance = Arrays.stream(AMPLITUDES).map(FastShapes::square).sum();
    }

    @Override
    public void apply(GasPoints gas, double time, GasFlux flux) {
        double halfVariance = 0.5 * VARIANCE * contrast * contrast;
        for (int i = 0; i < gas.size(); i++) {
            double logRadius = gas.logRadius()[i];
            double then = time - gas.delay()[i];
            double field = 0;
            double shown = 0;
            for (Octave octave : octaves) {
                double footprint = FastShapes.square(octave.ringsPerFolding * gas.radialSigma()[i])
                        + FastShapes.square(octave.cells * gas.turnSigma()[i]);
                double left = 1 - footprint * (1 / (WIDEST_FOOTPRINT * WIDEST_FOOTPRINT));
                if (left <= 0) {
                    break;
                }
                double value = octave.at(logRadius, gas.turn()[i], then);
                double amplitude = left * octave.amplitude;
                field += amplitude * value;
                shown += amplitude * amplitude;
                logRadius += WARP * value / octave.ringsPerFolding;
            }
            // e^(kx) has the mean e^(k²σ²/2), which is divided out for what is shown.
            double gain = FastShapes.exp(FLUX_POWER * (contrast * field - FLUX_POWER * halfVariance * shown));
            flux.exact()[i] *= gain;
            flux.filtered()[i] *= gain;
            double depthVariance = shown + (1 - HIDDEN_DEPTH) * (variance - shown);
            flux.density()[i] =
                    FastShapes.exp(DEPTH_POWER * (contrast * field - DEPTH_POWER * halfVariance * depthVariance));
        }
    }

    /** Values with mean 0 and variance 1, within ±2.5. */
    private static float[] noise() {
        float[] values = new float[VALUES + MAX_CELLS];
        for (int i = 0; i < values.length; i++) {
            long hash = Noise.hash(i, 0, 14);
            values[i] = (float) (Math.sqrt(6) * (Noise.fraction(hash, 0) + Noise.fraction(hash, 1) - 1));
        }
        return values;
    }
}
