package umbra.engine.geodesic.integration;

import java.util.Optional;
import java.util.function.Predicate;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;

/**
 * A method with its settings: the one way to follow a path.
 *
 * @param solver replaced by DOP853 unless the method {@linkplain Method#takesSolver takes one}
 * @param tolerance the relative error allowed on one step of an adaptive solver. {@link Method#WEIERSTRASS} uses it for
 *     t and the affine parameter alone, and its path is exact at any tolerance
 * @param steps how many fixed steps cover the affine length. More are added on the last stretch to a horizon
 */
public record Integration(Method method, Solver solver, double tolerance, long steps) {

    public static final double DEFAULT_TOLERANCE = 1e-12;

    public Integration {
        solver = method.takesSolver() ? solver : Solver.DOP853;
    }

    public static Integration adaptive(Method method, double tolerance) {
        return new Integration(method, Solver.DOP853, tolerance, 1);
    }

    public boolean hasFixedStep() {
        return method.isScheme() || !solver.isAdaptive();
    }

    /**
     * Follows a path that the method {@linkplain Method#whyUnsupported(Geodesic) supports}, and shows each step
     * to the step handler, in order. The step handler may throw, and returns whether to go on.
     *
     * @param length the affine length; negative to go back in time. Only an adaptive method may take an infinite one
     * @return how the path ended, or nothing if the step handler stopped it
     */
    public Optional<Ending> follow(Geodesic geodesic, double length, Predicate<IntegrationStep> stepHandler) {
        return new Propagator(this, geodesic, length, stepHandler).run();
    }
}
