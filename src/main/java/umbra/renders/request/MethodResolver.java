package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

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
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks how rays are traced. */
public record MethodResolver(ResolveContext context) {
    private static final String AUTO = Words.of(RenderRequest.Auto.AUTO);

    /** In M, the length of a fixed step by default, and one that no longer resolves the hole. */
    private static final double DEFAULT_STEP = 0.1;

    private static final double COARSE_STEP = 1;
    /** Weierstrass's path is exact, and only the delay is integrated: to this, which is the accuracy high. */
    private static final double CLOCK_TOLERANCE = 1e-8;

    private static final long MIN_DEFAULT_STEPS = 1000;
    private static final long MAX_DEFAULT_STEPS = 100_000;

    public TraceMethod resolve(RecordBuilder<RenderRequest> request, Scene scene) {
        RenderRequest given = request.build();
        String asked = request.fill(RenderRequest::method, AUTO);
        if (scene.camera().isAtInfinity()) {
            checkFromInfinity(asked, scene.lensing());
        }
        boolean ingoing = scene.geometry().observer().isIngoing();
        if (ingoing && !asked.equals(AUTO)) {
            context.reject(
                    "/method",
                    asked
                            + " works in Boyer–Lindquist coordinates, which fail at the event horizon, and the ride has come too near it; use the method auto, or an earlier properTime");
        }
        if (asked.equals(AUTO) || !scene.lensing() || scene.camera().isAtInfinity() || ingoing) {
            String because = scene.lensing() ? "the method auto takes accuracy instead" : "lensing is false";
            context.noEffect(asked.equals(AUTO) ? null : asked, "/method", because);
            context.noEffect(given.solver(), "/solver", because);
            context.noEffect(given.tolerance(), "/tolerance", because);
            context.noEffect(given.steps(), "/steps", because);
            request.fill(RenderRequest::accuracy, Accuracy.STANDARD);
            return scene.method();
        }
        TraceGeometry geometry = scene.geometry();
        Method method = Words.constant(Method.class, asked);
        String name = Words.of(method);
        method.whyUnsupported(context.spacetime(), Particle.PHOTON)
                .ifPresent(why -> context.reject("/method", name + " " + why + "; use auto or carter, or spin 0"));
        Solver solver = method.takesSolver() ? request.fill(RenderRequest::solver, Solver.DOP853) : Solver.DOP853;
        boolean adaptive = method.takesSolver() && solver.isAdaptive();
        double defaultTolerance = method == Method.WEIERSTRASS ? CLOCK_TOLERANCE : Integration.DEFAULT_TOLERANCE;
        double tolerance = adaptive ? request.fill(RenderRequest::tolerance, defaultTolerance) : defaultTolerance;
        long steps = requireNonNullElse(given.steps(), defaultSteps(method, geometry));
        Integration integration = new Integration(method, solver, tolerance, steps);
        boolean fixed = integration.hasFixedStep();

        context.noEffect(given.accuracy(), "/accuracy", "it serves the method auto, and " + name + " is chosen");
        context.noEffect(method.takesSolver() ? null : given.solver(), "/solver", name + " takes no solver");
        context.noEffect(adaptive ? null : given.tolerance(), "/tolerance", "no adaptive solver is used");
        context.noEffect(fixed ? null : given.steps(), "/steps", name + " chooses its own steps");
        if (fixed && !method.isPlanar()) {
            warnOfCoarseSteps(geometry, steps);
        }
        request.set(RenderRequest::steps, fixed ? Long.valueOf(steps) : given.steps());
        return new TraceMethod.Reference(integration);
    }

    private void checkFromInfinity(String asked, boolean lensing) {
        if (!lensing) {
            context.reject(
                    "/lensing",
                    "without lensing the rays of the projection bardeen are parallel, and all show one point of the"
                            + " sky; use the projection perspective, or lensing true");
        } else if (!asked.equals(AUTO)) {
            context.reject(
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
            context.warn(
                    "coarse-steps",
                    "/steps",
                    "each of the " + steps + " steps is " + context.show(step, 3) + " long, more than half the hole's"
                            + " radius, so rays will go astray; use more steps, a nearer camera or an adaptive method");
        }
    }
}
