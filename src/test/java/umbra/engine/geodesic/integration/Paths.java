package umbra.engine.geodesic.integration;

import java.util.Arrays;
import java.util.List;
import umbra.engine.Progress;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.InitialConditions;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.orbit.RunSummary;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/** Paths that several tests follow. */
public final class Paths {

    public static final Spacetime SCHWARZSCHILD = new Spacetime(0, 0, 0);
    public static final Particle NEUTRAL = Particle.massive(0);
    public static final double EQUATOR = Math.PI / 2;

    /** The orbit on which the paper compares its methods. */
    public static final Geodesic PAPER = InitialConditions.byRates(
            new Spacetime(0.95, 0.3, 3e-4), NEUTRAL, Position.of(12.3, EQUATOR, 0), 0, 0.014, 0.014);

    public static final double PAPER_DURATION = 757;

    private Paths() {}

    public static RunSummary run(Geodesic geodesic, Method method, double duration) {
        return run(geodesic, new Integration(method, Solver.DOP853, Integration.DEFAULT_TOLERANCE, 2000), duration);
    }

    public static RunSummary run(Geodesic geodesic, Integration integration, double duration) {
        return RunSummary.of(geodesic, integration, duration, step -> {}, Progress.NONE);
    }

    public static List<Method> methodsFor(Geodesic geodesic) {
        return Arrays.stream(Method.values())
                .filter(method -> method.whyUnsupported(geodesic).isEmpty())
                .toList();
    }

    public static List<Method> adaptiveMethodsFor(Geodesic geodesic) {
        return methodsFor(geodesic).stream()
                .filter(method -> !method.isScheme())
                .toList();
    }

    public static double distance(Geodesic geodesic, State first, State second) {
        double[] p = first.position().cartesian(geodesic.spacetime().spin());
        double[] q = second.position().cartesian(geodesic.spacetime().spin());
        return Math.hypot(p[0] - q[0], Math.hypot(p[1] - q[1], p[2] - q[2]));
    }
}
