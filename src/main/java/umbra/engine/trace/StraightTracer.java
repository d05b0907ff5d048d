package umbra.engine.trace;

import umbra.engine.Progress;
import umbra.engine.spacetime.Spacetime;

/**
 * Follows rays with the hole taken away. They are straight lines in x, y and z for any Λ, which only changes the angle
 * at which the observer sees them.
 */
public final class StraightTracer implements Tracer {
    public static final double SECONDS_PER_RAY = 0.1e-6;

    private final TraceGeometry geometry;
    private final CartesianAxes axes;
    private final double radialScale;
    private final double offCentre;

    public StraightTracer(TraceGeometry geometry) {
        this.geometry = geometry;
        axes = CartesianAxes.of(geometry.observer());
        radialScale = radialScale(geometry);
        offCentre = geometry.observer().radius() / geometry.skyRadius();
    }

    /** The step in r for a unit of the observer's radial length: √(1 − Λr²/3). */
    public static double radialScale(TraceGeometry geometry) {
        return lapse(geometry.spacetime(), geometry.observer().radius());
    }

    static double lapse(Spacetime spacetime, double r) {
        double squared = 1 - spacetime.lambda() * r * r;
        // A charge can hold a place open beyond the horizon that empty space would have.
        return squared > 0 ? Math.sqrt(squared) : 1;
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        progress.spend(SECONDS_PER_RAY * rays.size());
        hits.reset(rays.size());
        for (int ray = 0; ray < rays.size(); ray++) {
            if (rays.isBlank(ray)) {
                hits.setOutside(ray);
                continue;
            }
            double forward = radialScale * rays.forward(ray);
            double right = rays.right(ray);
            double up = rays.up(ray);
            // In radii of the sky, the line starts offCentre behind the centre and ends on the unit sphere.
            double squared = forward * forward + right * right + up * up;
            double half = offCentre * forward;
            double reach = (half + Math.sqrt(half * half + squared * (1 - offCentre * offCentre))) / squared;
            forward = reach * forward - offCentre;
            right *= reach;
            up *= reach;
            double z = axes.component(2, forward, right, up);
            hits.setPhoton(ray, radialScale, Double.NaN, Double.NaN);
            hits.setFate(ray, Fate.SKY, z * geometry.observer().cosTheta() < 0 ? 1 : 0, 0);
            hits.setPlace(
                    ray,
                    geometry.skyRadius(),
                    axes.component(0, forward, right, up),
                    axes.component(1, forward, right, up),
                    z,
                    0);
        }
    }
}
