package umbra.engine.disk;

import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.RayHits;

/** g = ν_camera/ν_emitter, or the part of it that a picture is to show. */
@FunctionalInterface
public interface Redshift {
    /** Which causes count. */
    enum Shift {
        BOTH,
        GRAVITATIONAL,
        DOPPLER,
        NONE
    }

    enum Model {
        EXACT,
        /** See {@link ApproximateShift}. */
        APPROXIMATE
    }

    /** For a ray that ended on the disk. */
    double of(RayHits hits, int ray);

    static Redshift exact(CircularOrbits orbits) {
        return (hits, ray) -> 1 / orbits.frequencySeen(hits.radius(ray), hits.energy(ray), hits.angularMomentum(ray));
    }

    static Redshift by(Shift shift, Model model, Spacetime spacetime, CircularOrbits orbits) {
        if (model == Model.APPROXIMATE) {
            ApproximateShift paper = new ApproximateShift(spacetime, orbits);
            return switch (shift) {
                case BOTH -> (hits, ray) -> paper.gravitational(hits.radius(ray)) * paper.doppler(hits, ray);
                case GRAVITATIONAL -> (hits, ray) -> paper.gravitational(hits.radius(ray));
                case DOPPLER -> paper::doppler;
                case NONE -> (hits, ray) -> 1;
            };
        }
        Redshift both = exact(orbits);
        return switch (shift) {
            case BOTH -> both;
            case GRAVITATIONAL -> (hits, ray) -> fromZamo(spacetime, hits, ray);
            case DOPPLER -> (hits, ray) -> both.of(hits, ray) / fromZamo(spacetime, hits, ray);
            case NONE -> (hits, ray) -> 1;
        };
    }

    /** The shift from an emitter without angular momentum, who measures (E − ΩL)/lapse. */
    private static double fromZamo(Spacetime spacetime, RayHits hits, int ray) {
        double r = hits.radius(ray);
        double a = spacetime.spin();
        double ring = r * r + a * a;
        double pull = 2 * r - spacetime.charge() * spacetime.charge();
        double area = spacetime.chi() * ring * r * r + a * a * pull;
        double lapse = r * Math.sqrt(spacetime.deltaR(r) / area) / spacetime.chi();
        double dragging = a * (spacetime.lambda() * ring * r * r + pull) / area;
        return lapse / (hits.energy(ray) - dragging * hits.angularMomentum(ray));
    }
}
