package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Integration;
import umbra.engine.geodesic.Method;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.Solver;
import umbra.engine.render.Scene;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.MethodTracer;
import umbra.engine.trace.Stage;
import umbra.web.Checks;
import umbra.web.Words;

/** Fills in and checks how rays are traced. */
final class MethodResolver {
    /** In M, the length of a fixed step by default, and one that no longer resolves the hole. */
    private static final double DEFAULT_STEP = 0.1;

    private static final double COARSE_STEP = 1;
    /** Weierstrass's path is exact, and only the delay is integrated: to this, which is the accuracy high. */
    private static final double CLOCK_TOLERANCE = 1e-8;

    private static final long FEWEST_DEFAULT_STEPS = 1000;
    private static final long MOST_DEFAULT_STEPS = 100_000;

    /**
     * The fields as the job repeats them.
     *
     * @param integration null for the fast tracer
     */
    record Choice(
            RenderRequest.Method method,
            @Nullable Accuracy accuracy,
            @Nullable Solver solver,
            @Nullable Double tolerance,
            @Nullable Long steps,
            @Nullable Integration integration) {}

    private final Setting setting;
    private final Checks checks;

    MethodResolver(Setting setting) {
        this.setting = setting;
        checks = setting.checks();
    }

    Choice resolve(RenderRequest given, Scene scene) {
        RenderRequest.Method asked = requireNonNullElse(given.method(), RenderRequest.Method.AUTO);
        if (scene.camera().isAtInfinity()) {
            checkFromInfinity(asked, scene.lensing());
        }
        if (asked == RenderRequest.Method.AUTO
                || !scene.lensing()
                || scene.camera().isAtInfinity()) {
            String because = scene.lensing() ? "the method auto takes accuracy instead" : "lensing is false";
            checks.noEffect(asked == RenderRequest.Method.AUTO ? null : asked, "/method", because);
            checks.noEffect(given.solver(), "/solver", because);
            checks.noEffect(given.tolerance(), "/tolerance", because);
            checks.noEffect(given.steps(), "/steps", because);
            Accuracy accuracy = requireNonNullElse(given.accuracy(), Accuracy.STANDARD);
            return new Choice(asked, accuracy, given.solver(), given.tolerance(), given.steps(), null);
        }
        Stage stage = scene.stage();
        Method method = Method.valueOf(asked.name());
        String name = Words.of(method);
        method.objection(setting.spacetime(), Particle.PHOTON)
                .ifPresent(why -> checks.fault("/method", name + " " + why + "; use auto or carter, or spin 0"));
        Solver solver = method.takesSolver() ? requireNonNullElse(given.solver(), Solver.DOP853) : Solver.DOP853;
        boolean adaptive = method.takesSolver() && solver.isAdaptive();
        Integration integration = new Integration(
                method,
                solver,
                method == Method.WEIERSTRASS
                        ? CLOCK_TOLERANCE
                        : requireNonNullElse(adaptive ? given.tolerance() : null, Integration.DEFAULT_TOLERANCE),
                requireNonNullElse(given.steps(), defaultSteps(method, stage)));
        boolean fixed = integration.hasFixedStep();

        checks.noEffect(given.accuracy(), "/accuracy", "it serves the method auto, and " + name + " is chosen");
        checks.noEffect(method.takesSolver() ? null : given.solver(), "/solver", name + " takes no solver");
        checks.noEffect(adaptive ? null : given.tolerance(), "/tolerance", "no adaptive solver is used");
        checks.noEffect(fixed ? null : given.steps(), "/steps", name + " chooses its own steps");
        if (fixed && !method.isPlanar()) {
            warnOfCoarseSteps(stage, integration.steps());
        }
        return new Choice(
                asked,
                given.accuracy(),
                method.takesSolver() ? solver : given.solver(),
                adaptive ? Double.valueOf(integration.tolerance()) : given.tolerance(),
                fixed ? Long.valueOf(integration.steps()) : given.steps(),
                integration);
    }

    private void checkFromInfinity(RenderRequest.Method asked, boolean lensing) {
        if (!lensing) {
            checks.fault(
                    "/lensing",
                    "without lensing the rays of the projection bardeen are parallel, and all show one point of the"
                            + " sky; use the projection perspective, or lensing true");
        } else if (asked != RenderRequest.Method.AUTO) {
            checks.fault(
                    "/method",
                    Words.of(asked) + " cannot start at infinity, where the projection bardeen stands; use the method"
                            + " auto, or the projection perspective with a large distance");
        }
    }

    private static long defaultSteps(Method method, Stage stage) {
        long hundreds = method.isPlanar() ? 0 : (long) Math.ceil(MethodTracer.passage(stage) / DEFAULT_STEP / 100);
        return Math.max(FEWEST_DEFAULT_STEPS, Math.min(100 * hundreds, MOST_DEFAULT_STEPS));
    }

    private void warnOfCoarseSteps(Stage stage, long steps) {
        double step = MethodTracer.passage(stage) / (double) steps;
        if (step > COARSE_STEP) {
            checks.warn(
                    "coarse-steps",
                    "/steps",
                    "each of the " + steps + " steps is " + setting.show(step, 3) + " long, more than half the hole's"
                            + " radius, so rays will go astray; use more steps, a nearer camera or an adaptive method");
        }
    }
}
