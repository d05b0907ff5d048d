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
 * the fast equations finish a ray that is on its way to either.
 */
public final class MethodTracer implements Tracer {
    /** The least radius that a method follows a ray out to, so that a near camera leaves it the strong field. */
    private static final double STRONG_FIELD = 10;
    /** How near the horizon it follows a ray, in the horizon's radii. */
    private static final double BRINK = 1.1;

    private final TraceGeometry geometry;
    private final Integration integration;
    private final Interval within;
    private final Rays onward = new Rays(1);
    private final RayHits onwardEnd = new RayHits(1);

    public MethodTracer(TraceGeometry geometry, Integration integration) {
        this.geometry = geometry;
        this.integration = integration;
        within = radiiFollowed(geometry);
    }

    /** The affine length that {@link Integration#steps} cover: in from the camera, round the hole and out again. */
    public static double passage(TraceGeometry geometry) {
        double radius = geometry.observer().radius();
        // A photon of frequency 1 covers about this much r per unit of affine length.
        double pace = Math.max(0.5, geometry.observer().lapse());
        return (radius + radiiFollowed(geometry).max() + STRONG_FIELD) / pace;
    }

    public static Interval radiiFollowed(TraceGeometry geometry) {
        Interval disk = geometry.disk();
        double camera = geometry.observer().radius();
        double inner = Math.min(camera, BRINK * geometry.spacetime().exterior().min());
        double outer = Math.max(camera, STRONG_FIELD);
        return disk == null
                ? new Interval(inner, outer)
                : new Interval(Math.min(inner, disk.min()), Math.max(outer, disk.max()));
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        double passage = passage(geometry);
        for (int ray = 0; ray < rays.size(); ray++) {
            if (rays.isBlank(ray)) {
                hits.setOutside(ray);
                continue;
            }
            RayPropagator walk = new RayPropagator(geometry, rays, ray, within, progress);
            walk.follow(integration, passage, (step, end) -> {});
            Geodesic photon = walk.geodesic();
            Spacetime spacetime = geometry.spacetime();
            double slip = spacetime.chi() * (spacetime.spin() * photon.energy() - photon.angularMomentum());
            hits.setPhoton(ray, photon.energy(), photon.angularMomentum(), photon.carter() + slip * slip);
            Fate fate = walk.fate();
            if (fate == null) {
                finish(walk, hits, ray, progress);
            } else {
                record(walk, fate, hits, ray);
            }
        }
    }

    /** The methods integrate t as they go, so the delays are there already. */
    @Override
    public void addDelays(Rays rays, RayHits hits, Progress progress) {}

    private void record(RayPropagator walk, Fate fate, RayHits hits, int ray) {
        Position at = walk.end().position();
        hits.setFate(ray, fate, walk.order(), walk.gapCrossings());
        switch (fate) {
            case DISK -> {
                hits.setPlace(ray, at.r(), 1, 0, 0, at.phi());
                hits.setDelay(ray, -walk.end().t());
            }
            case SKY -> hits.setPlace(ray, geometry.skyRadius(), at.sinTheta(), 0, at.cosTheta(), at.phi());
            case HORIZON ->
                hits.setPlace(ray, geometry.spacetime().exterior().min(), at.sinTheta(), 0, at.cosTheta(), Double.NaN);
            case SINGULARITY -> hits.setPlace(ray, 0, at.sinTheta(), 0, at.cosTheta(), at.phi());
            case TRAPPED, UNRESOLVED, OUTSIDE ->
                hits.setPlace(ray, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    /** Traces on as from a second camera, which stands where the method stopped and looks along the ray. */
    private void finish(RayPropagator walk, RayHits hits, int ray, Progress progress) {
        Spacetime spacetime = geometry.spacetime();
        State state = walk.end();
        Position at = state.position();
        Zamo frame = Zamo.at(spacetime, at);
        double forward = state.pR() / frame.rScale();
        double up = state.pTheta() / frame.thetaScale();
        double right = state.angularMomentum() == 0 ? 0 : -state.angularMomentum() / frame.phiScale();
        double frequency = Math.sqrt(forward * forward + up * up + right * right);
        onward.clear();
        onward.add(forward / frequency, right / frequency, up / frequency);

        Observer second = Observer.hovering(spacetime, at.r(), Math.toDegrees(at.theta()), Math.toDegrees(at.phi()));
        Tracer fast = new MinoTracer(
                new TraceGeometry(spacetime, second, geometry.disk(), geometry.skyRadius()),
                Accuracy.HIGH,
                Kernel.SCALAR);
        fast.trace(onward, onwardEnd, progress);
        fast.addDelays(onward, onwardEnd, progress);

        double theta = onwardEnd.theta(0);
        hits.setFate(
                ray,
                onwardEnd.fate(0),
                walk.order() + onwardEnd.order(0),
                walk.gapCrossings() + onwardEnd.gapCrossings(0));
        hits.setPlace(ray, onwardEnd.radius(0), StrictMath.sin(theta), 0, StrictMath.cos(theta), onwardEnd.phi(0));
        hits.setDelay(ray, onwardEnd.delay(0) - state.t());
    }
}
