package umbra.engine.trace.mino;

import static umbra.engine.trace.mino.RayPacket.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.TraceGeometry;

/** Chooses the longest steps that keep a ray within its accuracy. */
final class StepControl {

    /** Settings that measured fastest while random scenes kept their promised accuracy. */
    private record Settings(int runs, double tolerance, double firstStep, double hop) {}

    private static final Settings STANDARD = new Settings(6, 4e-7, 1.6, 5e-3);

    /** The {@link FarPole} keeps steps short, so most of them stay far below the tolerance. */
    private static final Settings STANDARD_WITH_LAMBDA = new Settings(6, 1e-6, 1.4, 5e-3);

    private static final Settings HIGH = new Settings(7, 3e-10, 1.1, 5e-4);

    static final int MAX_STEPS = 20_000;

    /** The weight of the integral's error, whose estimate falls short when a pole of the integrand is near. */
    static final double INTEGRAL_ERROR_WEIGHT = 25;

    /** Below this, rounding noise would pass for error and no step would be good enough. */
    private static final double FINEST_TOLERANCE = 3e-13;

    /** Only a ray that has taken this many steps can be lingering where D is mostly rounding noise. */
    private static final int NOISY_AFTER_STEPS = 16;

    private static final int LOOSEN_AFTER_STEPS = 1000;

    /** The errors that have a growth factor of their own span this many octaves either side of the tolerance. */
    private static final int OCTAVES = 32;

    private final RayEquations equations;
    private final Accuracy accuracy;
    private final int runs;
    private final double tolerance;
    private final double perTolerance;
    private final double firstStep;
    private final double hop;
    private final double[] growthByOctave = new double[2 * OCTAVES + 1];

    StepControl(RayEquations equations, Accuracy accuracy) {
        this.equations = equations;
        this.accuracy = accuracy;
        boolean flat = equations.lambda == 0;
        Settings settings = accuracy == Accuracy.HIGH ? HIGH : flat ? STANDARD : STANDARD_WITH_LAMBDA;
        double magnification = magnification(equations.geometry);
        runs = settings.runs();
        tolerance = Math.max(settings.tolerance() / magnification, FINEST_TOLERANCE);
        perTolerance = 1 / tolerance;
        int errorOrder = 2 * settings.runs() - 1;
        firstStep = settings.firstStep() * StrictMath.pow(magnification, -1.0 / errorOrder);
        hop = settings.hop() / StrictMath.cbrt(magnification);
        for (int octave = -OCTAVES; octave <= OCTAVES; octave++) {
            double growth = 0.9 * StrictMath.pow(2, -(octave + 1.0) / errorOrder);
            growthByOctave[octave + OCTAVES] = Math.min(Math.max(growth, 0.1), 2);
        }
    }

    /**
     * How much more than usual the errors of single steps count. On its way out a ray covers r² per unit of τ, so a wide
     * disk magnifies each error in τ. Round a naked singularity, rays whirl through many turns and still come out.
     */
    private static double magnification(TraceGeometry geometry) {
        DiskSurface disk = geometry.disk();
        double byDisk = disk == null ? 1 : Math.min(magnification(geometry.spacetime(), disk), 1000);
        return Math.max(byDisk, geometry.spacetime().eventHorizon().isPresent() ? 1 : 100);
    }

    /** A subring is narrow, and where gas plunges inside the photon orbit, φ and g change quickly with r. */
    private static double magnification(Spacetime spacetime, DiskSurface disk) {
        double bySubring = disk.subring() > 0 ? StrictMath.pow(20, disk.subring()) : 0;
        double byPlunge =
                CircularOrbits.isInsidePhotonOrbit(spacetime, disk.radii().min()) ? 100 : 0;
        return Math.max(disk.radii().max() / 20, Math.max(bySubring, byPlunge));
    }

    /** How many leapfrog runs make a step. */
    int runs() {
        return runs;
    }

    /** Null where the pole leaves no mark on ψ that matters. */
    @Nullable
    FarPole poleOfPsi() {
        if (Math.abs(equations.a) * Math.sqrt(Math.abs(equations.lambda)) <= 0.01 * tolerance) {
            return null;
        }
        return accuracy == Accuracy.HIGH ? FarPole.passedWidely(equations) : FarPole.passedClosely(equations);
    }

    /** The share of a natural step that one plain leapfrog substep covers within the tolerance. */
    double hop() {
        return hop;
    }

    /** Readies the first lanes for new rays. */
    void start(double[] lanes, int count) {
        Arrays.fill(lanes, NATURAL_STEP, NATURAL_STEP + count, firstStep);
        Arrays.fill(lanes, GAIN_WEIGHT, GAIN_WEIGHT + count, INTEGRAL_ERROR_WEIGHT);
    }

    /** Lowers the weight of the integral's error where the next step would otherwise have to beat rounding. */
    void limitWeightsToRounding(double[] lanes, long live, int steps) {
        for (long rest = steps > NOISY_AFTER_STEPS ? live : 0; rest != 0; rest &= rest - 1) {
            weighGain(lanes, Long.numberOfTrailingZeros(rest), INTEGRAL_ERROR_WEIGHT, steps);
        }
    }

    /** Sets the weight of the integral's error, but never so high that the next step would have to beat rounding. */
    void weighGain(double[] lanes, int lane, double weight, int steps) {
        if (steps > NOISY_AFTER_STEPS) {
            // Next to an extremal horizon, D is a small difference of large terms.
            double x = lanes[X + lane];
            double terms = Math.abs(equations.d0) + x * x * (Math.abs(equations.d2) + x * x * Math.abs(equations.d4));
            double noise = 1e-15 * Math.abs(lanes[GAIN + lane]) * (50 + 2 * terms / Math.abs(equations.d(x)));
            weight = noise * weight > tolerance ? tolerance / noise : weight;
        }
        lanes[GAIN_WEIGHT + lane] = weight;
    }

    /** Returns the lanes whose last step was exact enough. Either way, its error sets the ray's natural step. */
    long accept(double[] lanes, long live, int steps) {
        // No ray needs this many steps unless its error estimate is rounding noise, which no shorter step cures.
        double scale = steps > LOOSEN_AFTER_STEPS
                ? perTolerance / StrictMath.pow((double) steps / LOOSEN_AFTER_STEPS, 5)
                : perTolerance;
        long accepted = 0;
        for (long rest = live; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            // NaN has the largest exponent, and so shrinks the step most.
            int octave = Math.max(-OCTAVES, Math.min(Math.getExponent(lanes[ERROR + lane] * scale), OCTAVES));
            double growth = growthByOctave[octave + OCTAVES];
            double proposal = lanes[LAST_STEP + lane] * growth;
            // A step that was cut short to land somewhere says nothing against a longer one.
            if (growth < 1 || proposal > lanes[NATURAL_STEP + lane]) {
                lanes[NATURAL_STEP + lane] = proposal;
            }
            accepted |= octave < 0 ? 1L << lane : 0;
        }
        return accepted;
    }
}
