package umbra.engine.trace.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.WorkCounter;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Position;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;

/** Follows one ray backwards by a method of the paper, until it meets something or leaves a range of radii. */
public final class RayPropagator {
    private static final int MAX_ADAPTIVE_STEPS = 200_000;
    /** A ray with fixed steps is lost after this many times the usual length, which 32 crossings fit in. */
    private static final int MAX_PASSAGES = 64;

    /** What a ray costs besides its steps. */
    public static final double SECONDS_TO_SET_UP = 30e-6;

    /** For a ray that has no r(ψ), such as a radial one. Carter's equations are what the planar ones tend to. */
    private static final Integration LIMITING_FORM = Integration.adaptive(Method.CARTER, Integration.DEFAULT_TOLERANCE);

    /** A hit on a translucent part of the disk. */
    record Crossing(State state, int order, int gapCrossings) {}

    private final List<Crossing> crossings = new ArrayList<>();
    private final TraceGeometry geometry;
    private final Geodesic geodesic;
    private final Interval within;
    private final WorkCounter work;

    private State end;
    private @Nullable Fate fate;
    private int order;
    private int gapCrossings;
    private int turningPoints;
    private long steps;

    public RayPropagator(TraceGeometry geometry, Rays rays, int ray, Interval within, Progress progress) {
        this.geometry = geometry;
        this.within = within;
        progress.spend(SECONDS_TO_SET_UP);
        work = new WorkCounter(progress);
        Position place = geometry.observer().position();
        geodesic = InitialConditions.byVelocity(
                geometry.spacetime(), Particle.PHOTON, place, rays.forward(ray), rays.up(ray), -rays.right(ray));
        end = geodesic.start();
    }

    /**
     * Follows the ray to its end.
     *
     * @param passage the affine length that the integration's fixed steps cover
     * @param stepHandler sees each step, and the state in it up to which the ray lasts
     */
    public void follow(Integration asked, double passage, BiConsumer<IntegrationStep, State> stepHandler) {
        Method method = asked.method();
        boolean unsupported = method.whyUnsupported(geodesic).isPresent();
        boolean stopsAtPole = unsupported && method == Method.EULER_LAGRANGE;
        if (stopsAtPole && end.position().isOnAxis()) {
            fate = Fate.UNRESOLVED;
            return;
        }
        Integration integration = unsupported && method.isPlanar() ? LIMITING_FORM : lengthened(asked);
        boolean fixed = integration.hasFixedStep();
        long maxSteps = MAX_ADAPTIVE_STEPS + (fixed ? MAX_PASSAGES * asked.steps() : 0);
        double secondsPerStep = secondsPerStep(integration);
        Optional<Ending> ending =
                integration.follow(geodesic, fixed ? -MAX_PASSAGES * passage : Double.NEGATIVE_INFINITY, step -> {
                    work.add(secondsPerStep);
                    if (++steps > maxSteps || (stopsAtPole && reachesPole(step))) {
                        fate = Fate.UNRESOLVED;
                        return false;
                    }
                    take(step);
                    stepHandler.accept(step, end);
                    return fate == null && !isLeaving();
                });
        work.flush();
        ending.ifPresent(reason -> fate = switch (reason) {
            case HORIZON -> Fate.HORIZON;
            case SINGULARITY -> Fate.SINGULARITY;
            case COMPLETED, COSMOLOGICAL_HORIZON, ESCAPED, DIVERGED -> Fate.UNRESOLVED;
        });
    }

    /** As measured on the scene of the paper's comparison. */
    public static double secondsPerStep(Integration integration) {
        double bySolver = switch (integration.solver()) {
            case DOP853 -> 4.2e-6;
            case ADAMS -> 3.2e-6;
            case RK45 -> 0.7e-6;
            case RK4 -> 2e-6;
        };
        return switch (integration.method()) {
            case CARTER, HAMILTON -> bySolver;
            case EULER_LAGRANGE -> 1.5 * bySolver;
            case POLAR -> 0.5 * bySolver;
            case WEIERSTRASS -> 0.8 * bySolver;
            case VERLET -> 0.9e-6;
            case STORMER_VERLET -> 1.8e-6;
            case SYMPLECTIC_EULER_P, SYMPLECTIC_EULER_Q -> 1.25e-6;
        };
    }

    /** The same step over a greater length. A planar method steps in the angle, whose range does not grow with it. */
    private static Integration lengthened(Integration asked) {
        long steps = asked.method().isPlanar() ? asked.steps() : MAX_PASSAGES * asked.steps();
        return new Integration(asked.method(), asked.solver(), asked.tolerance(), steps);
    }

    /** Over a pole φ gains π. */
    private static boolean reachesPole(IntegrationStep step) {
        Position to = step.end().position();
        return to.sinTheta() < 1e-4
                || Math.abs(to.phi() - step.start().position().phi()) > Math.PI / 2;
    }

    private void take(IntegrationStep step) {
        end = step.end();
        if (end.r() >= geometry.skyRadius()) {
            end = step.crossing(state -> state.r() - geometry.skyRadius()).orElse(end);
            fate = Fate.SKY;
        }
        State crossing = step.crossing(state -> state.position().cosTheta()).orElse(null);
        if (crossing != null && crossing.affine() >= end.affine()) {
            DiskSurface disk = geometry.disk();
            double r = crossing.r();
            if (disk != null && r >= disk.radii().min() && r <= disk.radii().max() && disk.shows(order)) {
                if (disk.isOpaqueAt(r)) {
                    end = crossing;
                    fate = Fate.DISK;
                    return;
                }
                crossings.add(new Crossing(crossing, order, gapCrossings));
            }
            order++;
            gapCrossings += disk != null && r < disk.radii().min() ? 1 : 0;
        }
        turningPoints += step.start().pR() * end.pR() < 0 ? 1 : 0;
        boolean missesDisk = order >= Fate.TRAPPED_AFTER_CROSSINGS || geodesic.carter() <= 0;
        if (fate == null
                && turningPoints >= 2
                && missesDisk
                && geometry.spacetime().eventHorizon().isEmpty()) {
            fate = Fate.TRAPPED;
        }
    }

    /** The photon moves against the ray, so a positive p_r leads the ray inwards. */
    private boolean isLeaving() {
        return end.pR() > 0 ? end.r() < within.min() : end.r() > within.max();
    }

    Geodesic geodesic() {
        return geodesic;
    }

    public State end() {
        return end;
    }

    /** Null if it left the range of radii before it met anything. */
    @Nullable
    Fate fate() {
        return fate;
    }

    List<Crossing> crossings() {
        return crossings;
    }

    int order() {
        return order;
    }

    int gapCrossings() {
        return gapCrossings;
    }
}
