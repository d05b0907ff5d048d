package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.reference.MethodTracer;
import umbra.renders.request.context.ResolveContext;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Fills in and checks how rays are traced. */
public final class MethodResolver {
    private static final String AUTO = Words.of(RenderRequest.Auto.AUTO);

    /** In M, the length of a fixed step by default, and one that no longer resolves the hole. */
    private static final double DEFAULT_STEP = 0.1;

    private static final double COARSE_STEP = 1;
    /** Weierstrass's path is exact, and only the delay is integrated: to this, which is the accuracy high. */
    private static final double CLOCK_TOLERANCE = 1e-8;

    private static final long MIN_DEFAULT_STEPS = 1000;
    private static final long MAX_DEFAULT_STEPS = 100_000;

    /** The fields as the job repeats them, and what they mean to the engine. */
    public record Choice(
            String method,
            @Nullable Accuracy accuracy,
            @Nullable Solver solver,
            @Nullable Double tolerance,
            @Nullable Long steps,
            TraceMethod tracing) {}

    private final ResolveContext context;
    private final ValidationErrors errors;

    public MethodResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    public Choice resolve(RenderRequest given, Scene scene) {
        String asked = requireNonNullElse(given.method(), AUTO);
        if (scene.camera().isAtInfinity()) {
            checkFromInfinity(asked, scene.lensing());
        }
        boolean ingoing = scene.geometry().observer().isIngoing();
        if (ingoing && !asked.equals(AUTO)) {
            errors.reject(
                    "/method",
                    asked
                            + " works in Boyer–Lindquist coordinates, which fail at the event horizon, and the ride has come too near it; use the method auto, or an earlier properTime");
        }
        if (asked.equals(AUTO) || !scene.lensing() || scene.camera().isAtInfinity() || ingoing) {
            String because = scene.lensing() ? "the method auto takes accuracy instead" : "lensing is false";
            errors.noEffect(asked.equals(AUTO) ? null : asked, "/method", because);
            errors.noEffect(given.solver(), "/solver", because);
            errors.noEffect(given.tolerance(), "/tolerance", because);
            errors.noEffect(given.steps(), "/steps", because);
            Accuracy accuracy = requireNonNullElse(given.accuracy(), Accuracy.STANDARD);
            return new Choice(asked, accuracy, given.solver(), given.tolerance(), given.steps(), scene.method());
        }
        TraceGeometry geometry = scene.geometry();
        Method method = Words.constant(Method.class, asked);
        String name = Words.of(method);
        method.whyUnsupported(context.spacetime(), Particle.PHOTON)
                .ifPresent(why -> errors.reject("/method", name + " " + why + "; use auto or carter, or spin 0"));
        Solver solver = method.takesSolver() ? requireNonNullElse(given.solver(), Solver.DOP853) : Solver.DOP853;
        boolean adaptive = method.takesSolver() && solver.isAdaptive();
        Integration integration = new Integration(
                method,
                solver,
                method == Method.WEIERSTRASS
                        ? CLOCK_TOLERANCE
                        : requireNonNullElse(adaptive ? given.tolerance() : null, Integration.DEFAULT_TOLERANCE),
                requireNonNullElse(given.steps(), defaultSteps(method, geometry)));
        boolean fixed = integration.hasFixedStep();

        errors.noEffect(given.accuracy(), "/accuracy", "it serves the method auto, and " + name + " is chosen");
        errors.noEffect(method.takesSolver() ? null : given.solver(), "/solver", name + " takes no solver");
        errors.noEffect(adaptive ? null : given.tolerance(), "/tolerance", "no adaptive solver is used");
        errors.noEffect(fixed ? null : given.steps(), "/steps", name + " chooses its own steps");
        if (fixed && !method.isPlanar()) {
            warnOfCoarseSteps(geometry, integration.steps());
        }
        return new Choice(
                asked,
                given.accuracy(),
                method.takesSolver() ? solver : given.solver(),
                adaptive ? Double.valueOf(integration.tolerance()) : given.tolerance(),
                fixed ? Long.valueOf(integration.steps()) : given.steps(),
                new TraceMethod.Reference(integration));
    }

    private void checkFromInfinity(String asked, boolean lensing) {
        if (!lensing) {
            errors.reject(
                    "/lensing",
                    "without lensing the rays of the projection bardeen are parallel, and all show one point of the"
                            + " sky; use the projection perspective, or lensing true");
        } else if (!asked.equals(AUTO)) {
            errors.reject(
                    "/method",
                    asked + " cannot start at infinity, where the projection bardeen stands; use the method"
                            + " auto, or the projection perspective with a large distance");
        }
    }

    private static long defaultSteps(Method method, TraceGeometry geometry) {
        long hundreds = method.isPlanar() ? 0 : (long) Math.ceil(MethodTracer.passage(geometry) / DEFAULT_STEP / 100);
        return Math.max(MIN_DEFAULT_STEPS, Math.min(100 * hundreds, MAX_DEFAULT_STEPS));
    }

    private void warnOfCoarseSteps(TraceGeometry geometry, long steps) {
        double step = MethodTracer.passage(geometry) / (double) steps;
        if (step > COARSE_STEP) {
            errors.warn(
                    "coarse-steps",
                    "/steps",
                    "each of the " + steps + " steps is " + context.show(step, 3) + " long, more than half the hole's"
                            + " radius, so rays will go astray; use more steps, a nearer camera or an adaptive method");
        }
    }
}
