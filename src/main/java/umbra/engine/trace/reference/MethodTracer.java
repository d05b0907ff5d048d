package umbra.engine.trace.reference;

import umbra.engine.Progress;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Zamo;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

/**
 * Traces by one of the paper's methods. Those reach neither infinity nor the horizon, where their variables diverge, so
 * the fast equations finish a ray that is on its way to either. The observer must be at rest.
 */
public final class MethodTracer implements Tracer {
    /** The least radius that a method follows a ray out to, so that a near camera leaves it the strong field. */
    private static final double STRONG_FIELD = 10;
    /** How near the horizon it follows a ray, in the horizon's radii. */
    private static final double HANDOVER_HORIZONS = 1.1;

    private final TraceGeometry geometry;
    private final Integration integration;
    private final Interval within;
    private final Rays onward = new Rays(1);
    private final RayHits onwardHits = new RayHits(1);

    public MethodTracer(TraceGeometry geometry, Integration integration) {
        this.geometry = geometry;
        this.integration = integration;
        within = radiiFollowed(geometry);
    }

    /** The affine length that {@link Integration#steps} cover: in from the camera, round the hole and out again. */
    public static double passage(TraceGeometry geometry) {
        double radius = geometry.observer().radius();
        // A photon of frequency 1 covers about this much r per unit of affine length.
        double speed = Math.max(0.5, geometry.atRest().observer().lapse());
        return (radius + radiiFollowed(geometry).max() + STRONG_FIELD) / speed;
    }

    public static Interval radiiFollowed(TraceGeometry geometry) {
        DiskSurface disk = geometry.disk();
        double camera = geometry.observer().radius();
        double inner = Math.min(
                camera, HANDOVER_HORIZONS * geometry.spacetime().exterior().min());
        double outer = Math.max(camera, STRONG_FIELD);
        return disk == null
                ? new Interval(inner, outer)
                : new Interval(
                        Math.min(inner, disk.radii().min()),
                        Math.max(outer, disk.radii().max()));
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        double passage = passage(geometry);
        hits.reset(rays.size());
        for (int ray = 0; ray < rays.size(); ray++) {
            if (rays.isBlank(ray)) {
                hits.setOutside(ray);
                continue;
            }
            RayPropagator propagator = new RayPropagator(geometry, rays, ray, within, progress);
            propagator.follow(integration, passage, (step, end) -> {});
            Geodesic photon = propagator.geodesic();
            double kappa = photon.radial().kappa();
            hits.setPhoton(ray, photon.energy(), photon.angularMomentum(), kappa);
            int hit = ray;
            for (RayPropagator.Crossing crossing : propagator.crossings()) {
                hits.setFate(hit, Fate.DISK, crossing.order(), crossing.gapCrossings());
                recordOnDisk(crossing.state(), hits, hit);
                hit = hits.append(hit);
            }
            Fate fate = propagator.fate();
            if (fate == null) {
                finish(propagator, hits, hit, progress);
            } else {
                record(propagator, fate, hits, hit);
            }
        }
    }

    private void record(RayPropagator propagator, Fate fate, RayHits hits, int hit) {
        Position at = propagator.end().position();
        hits.setFate(hit, fate, propagator.order(), propagator.gapCrossings());
        switch (fate) {
            case DISK -> recordOnDisk(propagator.end(), hits, hit);
            case SKY -> hits.setPlace(hit, geometry.skyRadius(), at.sinTheta(), 0, at.cosTheta(), at.phi());
            case HORIZON ->
                hits.setPlace(hit, geometry.spacetime().exterior().min(), at.sinTheta(), 0, at.cosTheta(), Double.NaN);
            case SINGULARITY -> hits.setPlace(hit, 0, at.sinTheta(), 0, at.cosTheta(), at.phi());
            case TRAPPED, UNRESOLVED, OUTSIDE -> hits.clearPlace(hit);
        }
    }

    private void recordOnDisk(State state, RayHits hits, int hit) {
        hits.setPlace(hit, state.r(), 1, 0, 0, state.position().phi());
        hits.setHeading(hit, geometry.spacetime().deltaR(state.r()) * state.pR(), state.pTheta() < 0 ? -1 : 1);
        hits.setDelay(hit, -state.t());
    }

    /** Traces on as from a second camera, which stands where the method stopped and looks along the ray. */
    private void finish(RayPropagator propagator, RayHits hits, int hit, Progress progress) {
        Spacetime spacetime = geometry.spacetime();
        State state = propagator.end();
        Position at = state.position();
        Zamo frame = Zamo.at(spacetime, at);
        double forward = state.pR() / frame.rScale();
        double up = state.pTheta() / frame.thetaScale();
        double right = state.angularMomentum() == 0 ? 0 : -state.angularMomentum() / frame.phiScale();
        double frequency = Math.sqrt(forward * forward + up * up + right * right);
        onward.clear();
        onward.add(forward / frequency, right / frequency, up / frequency);

        Observer second = Observer.hovering(spacetime, at.r(), Math.toDegrees(at.theta()), Math.toDegrees(at.phi()));
        DiskSurface disk = geometry.disk() == null ? null : geometry.disk().afterCrossings(propagator.order());
        Tracer fast = new MinoTracer(
                new TraceGeometry(spacetime, second, disk, geometry.skyRadius()), Accuracy.HIGH, Kernel.SCALAR);
        fast.trace(onward, onwardHits, progress);
        fast.addDelays(onward, onwardHits, progress);

        for (int from = 0, to = hit; from != RayHits.NONE; from = onwardHits.next(from)) {
            to = from == 0 ? to : hits.append(to);
            double theta = onwardHits.theta(from);
            hits.setFate(
                    to,
                    onwardHits.fate(from),
                    propagator.order() + onwardHits.order(from),
                    propagator.gapCrossings() + onwardHits.gapCrossings(from));
            hits.setPlace(
                    to, onwardHits.radius(from), StrictMath.sin(theta), 0, StrictMath.cos(theta), onwardHits.phi(from));
            hits.setHeading(to, frequency * onwardHits.radialRate(from), onwardHits.polarSign(from));
            hits.setDelay(to, onwardHits.delay(from) - state.t());
        }
    }
}
