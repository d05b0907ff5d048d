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

    /** For a hit on the disk. */
    double of(RayHits hits, int hit);

    static Redshift by(Shift shift, Model model, Spacetime spacetime, CircularOrbits orbits, GasFlow flow) {
        if (model == Model.APPROXIMATE) {
            ApproximateShift approximate = new ApproximateShift(spacetime, orbits);
            return switch (shift) {
                case BOTH ->
                    (hits, hit) -> approximate.gravitational(hits.radius(hit)) * approximate.doppler(hits, hit);
                case GRAVITATIONAL -> (hits, hit) -> approximate.gravitational(hits.radius(hit));
                case DOPPLER -> approximate::doppler;
                case NONE -> (hits, hit) -> 1;
            };
        }
        Redshift both = (hits, hit) -> 1 / flow.frequencySeen(hits, hit);
        return switch (shift) {
            case BOTH -> both;
            case GRAVITATIONAL -> (hits, hit) -> fromZamo(spacetime, hits, hit);
            case DOPPLER -> (hits, hit) -> both.of(hits, hit) / fromZamo(spacetime, hits, hit);
            case NONE -> (hits, hit) -> 1;
        };
    }

    /** The shift from an emitter without angular momentum, who measures (E − ΩL)/lapse. */
    private static double fromZamo(Spacetime spacetime, RayHits hits, int hit) {
        double r = hits.radius(hit);
        double a = spacetime.spin();
        double ring = r * r + a * a;
        double pull = 2 * r - spacetime.charge() * spacetime.charge();
        double area = spacetime.chi() * ring * r * r + a * a * pull;
        double lapse = r * Math.sqrt(spacetime.deltaR(r) / area) / spacetime.chi();
        double dragging = a * (spacetime.lambda() * ring * r * r + pull) / area;
        return lapse / (hits.energy(hit) - dragging * hits.angularMomentum(hit));
    }
}
