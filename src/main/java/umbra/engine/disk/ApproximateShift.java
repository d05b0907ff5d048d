package umbra.engine.disk;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.RayHits;

/**
 * The shifts of Garnier 2023, §5.3: that of an emitter at rest, and the Doppler factor of flat space with the speed and
 * the angle taken in x, y and z.
 */
public record ApproximateShift(Spacetime spacetime, CircularOrbits orbits) {
    private static final int RINGS = 1024;

    /** The innermost of these radii where nothing can be at rest, so that the gravitational shift has no meaning. */
    public OptionalDouble firstInErgoregion(Interval radii) {
        return first(radii, r -> minusGtt(r) <= 0);
    }

    /** The innermost of these radii where the speed reaches 1, so that the Doppler factor has no value. */
    public OptionalDouble firstAsFastAsLight(Interval radii) {
        return first(radii, r -> speed(r) >= 1);
    }

    double gravitational(double r) {
        return Math.sqrt(Math.abs(minusGtt(r)));
    }

    double doppler(RayHits hits, int ray) {
        double v = speed(hits.radius(ray));
        return Math.sqrt(Math.max(0, 1 - v * v)) / (1 - v * cosineToTheGas(hits, ray));
    }

    private double minusGtt(double r) {
        double chiR = spacetime.chi() * r;
        return (spacetime.deltaR(r) - spacetime.spin() * spacetime.spin()) / (chiR * chiR);
    }

    private double speed(double r) {
        return orbits.angularVelocity(r) * Math.sqrt(r * r + spacetime.spin() * spacetime.spin());
    }

    /** From Carter's equations in the equator, where the signs of the rates of r and θ do not matter. */
    private double cosineToTheGas(RayHits hits, int ray) {
        double r = hits.radius(ray);
        double a = spacetime.spin();
        double chi = spacetime.chi();
        double ring = r * r + a * a;
        double deltaR = spacetime.deltaR(r);
        double wR = chi * (hits.energy(ray) * ring - a * hits.angularMomentum(ray));
        double wTheta = chi * (a * hits.energy(ray) - hits.angularMomentum(ray));
        double rRate2 = Math.max(0, wR * wR - hits.kappa(ray) * deltaR);
        double thetaRate2 = Math.max(0, hits.kappa(ray) - wTheta * wTheta);
        double along = Math.sqrt(ring) * chi * (a * wR / deltaR - wTheta);
        return along / Math.sqrt(along * along + r * r * (rRate2 / ring + thetaRate2));
    }

    private static OptionalDouble first(Interval radii, DoublePredicate test) {
        return Arrays.stream(SampleRadii.across(radii, RINGS)).filter(test).findFirst();
    }
}
