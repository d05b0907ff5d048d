package umbra.engine.disk.features;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.Noise;

/**
 * Gradient noise whose lattice is a set of rings, equally spaced in log r. Each ring turns with its own gas, so the
 * pattern shears for ever and never winds up. Unlike value noise it has no mean across a ring, so nothing is lost where
 * it is too fine to show. Any thread may ask.
 */
final class RingNoise {
    /** The spread of the slopes on the rings, and the mean variance that it gives the noise. */
    private static final double SLOPE = 3.5;

    static final double VARIANCE = 0.55;

    /** How many cells the pattern trails across one ring. */
    private static final double SLANT = 0.7;

    // The rings go on so far beyond the disk, for places that were bent or spread: in log r, and in rings on top.
    private static final double MARGIN = 0.15;
    private static final int SPARE_RINGS = 4;

    private static final int OFFSETS = 1 << 12;
    private static final int MAX_CELLS = 128;
    private static final float[] VALUES = values();

    final double ringsPerFolding;
    final int cells;
    private final double slant;
    private final int firstRing;

    // By ring: how fast it turns, where it starts, and where its values are.
    private final double[] rates;
    private final float[] starts;
    private final int[] offsets;

    /** @param rate the gas's dφ/dt in turns, by radius */
    RingNoise(int seed, double ringsPerFolding, int cells, Interval radii, DoubleUnaryOperator rate) {
        this.ringsPerFolding = ringsPerFolding;
        this.cells = cells;
        slant = SLANT / cells;
        firstRing = (int) Math.floor(ringsPerFolding * (StrictMath.log(radii.min()) - MARGIN)) - SPARE_RINGS;
        int endRing = (int) Math.ceil(ringsPerFolding * (StrictMath.log(radii.max()) + MARGIN)) + SPARE_RINGS;
        rates = new double[endRing - firstRing];
        starts = new float[rates.length];
        offsets = new int[rates.length];
        for (int ring = 0; ring < rates.length; ring++) {
            double radius = FastMath.exp((firstRing + ring) / ringsPerFolding);
            long hash = Noise.hash(firstRing + ring, seed, 14);
            rates[ring] = rate.applyAsDouble(Math.max(radii.min(), Math.min(radius, radii.max())));
            starts[ring] = (float) Noise.fraction(hash, 0);
            offsets[ring] = (int) (OFFSETS * Noise.fraction(hash, 1));
        }
    }

    /** The noise at some nearby values of log r, at one turn. Those between the same rings share their look-ups. */
    void sample(double[] logRadii, double turn, double time, double[] into) {
        double middle = ringsPerFolding * 0.5 * (logRadii[0] + logRadii[logRadii.length - 1]) - firstRing;
        int lastRing = -2;
        double inner = 0;
        double outer = 0;
        for (int i = 0; i < logRadii.length; i++) {
            double place = ringsPerFolding * logRadii[i] - firstRing;
            int ring = (int) place;
            if (ring != lastRing) {
                inner = ring == lastRing + 1 ? outer : onRing(ring, middle, turn, time);
                outer = onRing(ring + 1, middle, turn, time);
                lastRing = ring;
            }
            double outwards = place - ring;
            double fromInner = inner * outwards;
            into[i] = fromInner + outwards * outwards * (3 - 2 * outwards) * (outer * (outwards - 1) - fromInner);
        }
    }

    private double onRing(int ring, double place, double turn, double time) {
        double cell = cells * FastShapes.wrap(turn + slant * (place - ring) - starts[ring] - rates[ring] * time);
        int before = Math.min((int) cell, cells - 1);
        double along = cell - before;
        float here = VALUES[offsets[ring] + before];
        float next = VALUES[offsets[ring] + (before + 1 == cells ? 0 : before + 1)];
        return here + along * along * (3 - 2 * along) * (next - here);
    }

    /** With mean 0 and the standard deviation {@link #SLOPE}. */
    private static float[] values() {
        float[] values = new float[OFFSETS + MAX_CELLS];
        for (int i = 0; i < values.length; i++) {
            long hash = Noise.hash(i, 0, 14);
            values[i] = (float) (SLOPE * Math.sqrt(6) * (Noise.fraction(hash, 0) + Noise.fraction(hash, 1) - 1));
        }
        return values;
    }
}
