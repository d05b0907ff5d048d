package umbra.engine.sampling;

import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.camera.Camera;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.Fate;
import umbra.engine.trace.LorentzBoost;
import umbra.engine.trace.Observer;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

/**
 * The delays of a far camera's rays, to a small part of an orbit. A tracer's own have a relative accuracy, which from
 * 1e10 M is thousands of orbits. So photons with the same constants are timed from a nearer camera, and the rest of the
 * way, which is the same for all, is added. It serves one thread.
 */
final class FarDelays {

    /** Up to this distance a tracer's own delays are good to 0.03 M. */
    static final double NEAR = 3000;

    /** The nearer camera is at least this far, and this many disk radii, so that it sees the same picture. */
    private static final double STAND_IN = 1e5;

    private static final double STAND_IN_RADII = 100;
    private static final int QUADRATURE_POINTS = 4096;

    private final Observer camera;

    /** Null for a camera at rest. */
    private final @Nullable LorentzBoost boost;

    private final Rays atRest = new Rays(1);
    private final Observer standIn;
    private final Tracer tracer;
    private final Rays twins;
    private final RayHits twinHits;
    private final double restOfTheWay;
    private final double fromTheHole;

    private FarDelays(TraceGeometry geometry, Camera place, DiskSurface disk, Kernel kernel, int capacity) {
        Spacetime spacetime = geometry.spacetime();
        double outerRadius = disk.radii().max();
        double distance = Math.min(place.distance(), Math.max(STAND_IN, STAND_IN_RADII * outerRadius));
        camera = geometry.observer().atRest(spacetime);
        boost = place.isMoving() ? new LorentzBoost(spacetime, geometry.observer()) : null;
        standIn = Observer.hovering(spacetime, distance, place.inclination(), place.azimuth());
        tracer = new MinoTracer(
                new TraceGeometry(spacetime, standIn, disk, geometry.skyRadius()), Accuracy.HIGH, kernel);
        twins = new Rays(capacity);
        twinHits = new RayHits(capacity);
        // At infinity the clock is retarded time, t − r*.
        restOfTheWay = place.isAtInfinity()
                ? -(distance + 2 * StrictMath.log(distance / 2 - 1))
                : radialTime(spacetime, distance, place.distance())
                        - geometry.observer().time();
        fromTheHole = radialTime(spacetime, Math.min(outerRadius, distance), distance) + outerRadius;
    }

    /** Null where the scene's own tracer will do. */
    static @Nullable FarDelays ofFarCamera(Scene scene, Kernel kernel, int capacity) {
        TraceGeometry geometry = scene.geometry();
        DiskSurface disk = geometry.disk();
        return disk == null || scene.camera().distance() <= NEAR
                ? null
                : new FarDelays(geometry, scene.camera(), disk, kernel, capacity);
    }

    /** Gives each hit on the disk its delay. */
    void measure(Rays rays, RayHits hits, Progress progress) {
        twins.clear();
        for (int ray = 0; ray < rays.size(); ray++) {
            if (hits.fate(ray) == Fate.DISK) {
                addTwin(rays, ray);
            }
        }
        tracer.trace(twins, twinHits, progress);
        tracer.addDelays(twins, twinHits, progress);
        for (int ray = 0, twin = 0; ray < rays.size(); ray++) {
            if (hits.fate(ray) == Fate.DISK) {
                for (int hit = ray; hit != RayHits.NONE && hits.fate(hit) == Fate.DISK; hit = hits.next(hit)) {
                    hits.setDelay(hit, restOfTheWay + fromStandIn(twin, hits, hit));
                }
                twin++;
            }
        }
    }

    private void addTwin(Rays rays, int ray) {
        if (boost == null) {
            standIn.addEquivalentRay(camera, rays, ray, twins);
        } else {
            atRest.clear();
            boost.addRayAtRest(rays, ray, atRest);
            standIn.addEquivalentRay(camera, atRest, 0, twins);
        }
    }

    private double fromStandIn(int twin, RayHits hits, int hit) {
        for (int like = twin; like != RayHits.NONE; like = twinHits.next(like)) {
            if (twinHits.fate(like) == Fate.DISK && twinHits.order(like) == hits.order(hit)) {
                return twinHits.delay(like);
            }
        }
        // The rare hit is so near a rim that its twin misses the disk, and counts as reached in a straight line.
        return fromTheHole - hits.radius(hit) * camera.sinTheta() * StrictMath.cos(hits.phi(hit) - camera.azimuth());
    }

    /** ∫ χ(r² + a²)/Δr dr, by the midpoint rule in log r. The flat part is taken exactly, and keeps its digits. */
    private static double radialTime(Spacetime spacetime, double from, double to) {
        double a2 = spacetime.spin() * spacetime.spin();
        double flat = spacetime.lambda() * to * to > -1 ? 1 : 0;
        double step = StrictMath.log(to / from) / QUADRATURE_POINTS;
        double sum = 0;
        for (int point = 0; point < QUADRATURE_POINTS; point++) {
            double r = from * StrictMath.exp((point + 0.5) * step);
            sum += (spacetime.chi() * (r * r + a2) / spacetime.deltaR(r) - flat) * r;
        }
        return flat * (to - from) + sum * step;
    }
}
