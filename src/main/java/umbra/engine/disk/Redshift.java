package umbra.engine.disk;

import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.RayEnds;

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
    double of(RayEnds ends, int ray);

    static Redshift exact(CircularOrbits orbits) {
        return (ends, ray) -> 1 / orbits.frequencySeen(ends.radius(ray), ends.energy(ray), ends.angularMomentum(ray));
    }

    static Redshift by(Shift shift, Model model, Spacetime spacetime, CircularOrbits orbits) {
        if (model == Model.APPROXIMATE) {
            ApproximateShift paper = new ApproximateShift(spacetime, orbits);
            return switch (shift) {
                case BOTH -> (ends, ray) -> paper.gravitational(ends.radius(ray)) * paper.doppler(ends, ray);
                case GRAVITATIONAL -> (ends, ray) -> paper.gravitational(ends.radius(ray));
                case DOPPLER -> paper::doppler;
                case NONE -> (ends, ray) -> 1;
            };
        }
        Redshift both = exact(orbits);
        return switch (shift) {
            case BOTH -> both;
            case GRAVITATIONAL -> (ends, ray) -> fromZamo(spacetime, ends, ray);
            case DOPPLER -> (ends, ray) -> both.of(ends, ray) / fromZamo(spacetime, ends, ray);
            case NONE -> (ends, ray) -> 1;
        };
    }

    /** The shift from an emitter without angular momentum, who measures (E − ΩL)/lapse. */
    private static double fromZamo(Spacetime spacetime, RayEnds ends, int ray) {
        double r = ends.radius(ray);
        double a = spacetime.spin();
        double ring = r * r + a * a;
        double pull = 2 * r - spacetime.charge() * spacetime.charge();
        double area = spacetime.chi() * ring * r * r + a * a * pull;
        double lapse = r * Math.sqrt(spacetime.deltaR(r) / area) / spacetime.chi();
        double dragging = a * (spacetime.lambda() * ring * r * r + pull) / area;
        return lapse / (ends.energy(ray) - dragging * ends.angularMomentum(ray));
    }
}
