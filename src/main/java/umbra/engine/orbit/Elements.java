package umbra.engine.orbit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.numerics.SignSearch;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * A massive particle's bound orbit, given by its shape. It starts at periapsis, in the equator, going north.
 *
 * @param inclination in degrees: the highest latitude, or 180° less that for an orbit with L below 0
 */
public record Elements(double periapsis, double apoapsis, double inclination) {

    /** Beyond this ratio of the two radii, a double cannot tell the orbit's energy from that of escape. */
    public static final double MAX_RATIO = 1e9;

    private static final double SEARCH_RATIO = 1.25;

    /** The orbit with these elements, if there is one. Both radii must lie between the horizons. */
    public Optional<Geodesic> orbit(Spacetime spacetime, Particle particle) {
        DoubleUnaryOperator mismatch = j -> mismatch(candidate(spacetime, particle, j));
        double newtonian = Math.sqrt(periapsis);
        double limit = 1e6 * (newtonian + periapsis * periapsis * Math.sqrt(Math.abs(spacetime.lambda())));
        double low = 1e-6 * newtonian;
        double atLow = mismatch.applyAsDouble(low);
        while (low < limit) {
            double high = low * SEARCH_RATIO;
            double atHigh = mismatch.applyAsDouble(high);
            if (Math.signum(atLow) * Math.signum(atHigh) <= 0) {
                Geodesic candidate = candidate(spacetime, particle, SignSearch.signChange(mismatch, low, high));
                if (describes(candidate)) {
                    return Optional.of(candidate);
                }
            }
            low = high;
            atLow = atHigh;
        }
        return Optional.empty();
    }

    /** For elements with no orbit: about the least periapsis that has one with this apoapsis and inclination. */
    public OptionalDouble minPeriapsis(Spacetime spacetime, Particle particle) {
        double low = periapsis;
        double high = apoapsis;
        if (new Elements(high, apoapsis, inclination).orbit(spacetime, particle).isEmpty()) {
            return OptionalDouble.empty();
        }
        while (high > 1.0002 * low) {
            double middle = Math.sqrt(low * high);
            if (new Elements(middle, apoapsis, inclination)
                    .orbit(spacetime, particle)
                    .isPresent()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    /** Both radii may be roots of R with a barrier between them, or belong to a particle going back in time. */
    private boolean describes(Geodesic geodesic) {
        if (!(geodesic.radial().w(periapsis) > 0
                && Double.isFinite(geodesic.start().pTheta()))) {
            return false;
        }
        TurningPoints turningPoints = geodesic.radialTurningPoints();
        return turningPoints.isBound()
                && Math.abs(turningPoints.min() / periapsis - 1) < 1e-6
                && Math.abs(turningPoints.max() / apoapsis - 1) < 1e-4;
    }

    /** The orbit that turns at the periapsis and at the highest latitude, with J = L/cos(inclination). */
    private Geodesic candidate(Spacetime spacetime, Particle particle, double j) {
        double cos = StrictMath.sin(Math.toRadians(90 - inclination));
        double sin = StrictMath.sin(Math.toRadians(Math.min(inclination, 180 - inclination)));
        double a = spacetime.spin();
        double chi = spacetime.chi();
        double r = periapsis;
        double l = j * cos;
        // At the highest latitude, C = fixed − k a² (E² + λ(aE − L)²).
        double k = chi * chi * sin * sin / spacetime.deltaTheta(sin);
        double fixed = k * j * j + a * a * sin * sin;
        // R(r) = (pE − q)² − Δr (κ + r²) = 0 is then a quadratic in E.
        double p = chi * (r * r + a * a);
        double q = chi * a * l + particle.charge() * spacetime.charge() * r;
        double slipWeight = chi * chi - k * a * a * spacetime.lambda();
        double delta = spacetime.deltaR(r);
        double square = p * p - delta * a * a * (slipWeight - k);
        double half = p * q - delta * slipWeight * a * l;
        double constant = q * q - delta * (fixed + slipWeight * l * l + r * r);
        double energy = (half + Math.sqrt(half * half - square * constant)) / square;

        double slip = a * energy - l;
        double carter = fixed - k * a * a * (energy * energy + spacetime.lambda() * slip * slip);
        State start = new State(0, 0, new Position(r, 1, 0, 0), 0, -Math.sqrt(Math.abs(carter)), energy, l);
        return new Geodesic(spacetime, particle, start);
    }

    /** (R(apoapsis) − R(periapsis))/(apoapsis − periapsis), which is R′ for a circular orbit. */
    private double mismatch(Geodesic candidate) {
        double[] coefficients = candidate.radial().polynomial();
        double atPeriapsis = 0;
        double difference = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            difference = difference * apoapsis + atPeriapsis;
            atPeriapsis = atPeriapsis * periapsis + coefficients[i];
        }
        return difference;
    }
}
