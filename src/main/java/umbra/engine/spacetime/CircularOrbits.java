package umbra.engine.spacetime;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.PolynomialRoots;
import umbra.engine.numerics.SignSearch;

/**
 * The circular geodesics in the equator that turn towards +φ, on which the disk's gas moves. Three functions of r
 * describe them: an orbit exists where ρ is real, is slower than light where S > 0, and is stable where V > 0.
 */
public final class CircularOrbits {

    private final Spacetime spacetime;
    private final double a;
    private final PolynomialFunction rhoSquared;
    private final PolynomialFunction rationalPartOfV;
    private final @Nullable Interval gravitating;
    private final @Nullable Interval range;
    private final @Nullable Interval stableRange;

    public CircularOrbits(Spacetime spacetime) {
        this.spacetime = spacetime;
        a = spacetime.spin();
        double lambda = spacetime.lambda();
        double q2 = spacetime.charge() * spacetime.charge();
        rhoSquared = new PolynomialFunction(-q2, 1, 0, 0, -lambda);
        // Multiplied out, because two terms in λ²r⁸ cancel and would swamp the rest far out.
        rationalPartOfV = new PolynomialFunction(
                -4 * q2 * (q2 - a * a),
                9 * q2 - 3 * a * a,
                -6,
                1 - lambda * a * a,
                -12 * lambda * q2,
                15 * lambda,
                -4 * lambda * (1 - lambda * a * a));
        gravitating = whereGravityPullsInwards();
        range = outermost(r -> s(r, a), gravitating);
        stableRange = outermost(this::v, range);
    }

    /** Where a disk may lie: the outermost stretch of radii with an orbit slower than light. */
    public Optional<Interval> range() {
        return Optional.ofNullable(range);
    }

    /** From the innermost stable orbit to the outermost, which is finite only for Λ > 0. */
    public Optional<Interval> stableRange() {
        return Optional.ofNullable(stableRange);
    }

    /** The radius of the circular light ray that turns with the hole. */
    public OptionalDouble progradePhotonOrbit() {
        return photonOrbit(Math.abs(a));
    }

    /** The radius of the circular light ray that turns against the hole. */
    public OptionalDouble retrogradePhotonOrbit() {
        return photonOrbit(-Math.abs(a));
    }

    /** ρ = √(r − Q² − λr⁴). */
    public double rho(double r) {
        double q = spacetime.charge();
        double square = (1 - spacetime.lambda() * r * r * r) * r - q * q;
        return square < 0 ? 0 : Math.sqrt(square);
    }

    /** S = (1 − λa²)r² − 3r + 2Q² + 2aρ. */
    public double s(double r) {
        return s(r, a);
    }

    /** V = rΔr (ρ²)′ − 4ρ²(ρ − a)², which has the sign of the squared radial frequency. */
    public double v(double r) {
        double rho = rho(r);
        return rationalPartOfV.value(r) + 8 * a * rho * rho * rho;
    }

    /** ω = dφ/dt. */
    public double angularVelocity(double r) {
        double rho = rho(r);
        return rho / (a * rho + r * r);
    }

    /** E = (Δr − a² + aρ)/(χr√S), per unit mass. On an extremal horizon that is 0/0, and this is its limit. */
    public double energy(double r) {
        double rho = rho(r);
        if (spacetime.kind() != Spacetime.Kind.EXTREMAL
                || r > spacetime.exterior().min()) {
            return (spacetime.deltaR(r) - a * a + a * rho) / (spacetime.chi() * r * Math.sqrt(s(r)));
        }
        double lambda = spacetime.lambda();
        double rhoSlope = (1 - 4 * lambda * r * r * r) / (2 * rho);
        double rhoCurvature = -(6 * lambda * r * r + rhoSlope * rhoSlope) / rho;
        return a * rhoSlope / (spacetime.chi() * r * Math.sqrt(1 - lambda * a * a + a * rhoCurvature));
    }

    /** uᵗ(E − ωL): the frequency of a photon with those constants, as the orbiting gas measures it. */
    public double frequencySeen(double r, double energy, double angularMomentum) {
        double rho = rho(r);
        return spacetime.chi()
                * (energy * (a * rho + r * r) - rho * angularMomentum)
                / (r * Math.sqrt(s(spacetime, r, a, rho)));
    }

    /** Whether S is clearly negative, so that no gas can circle there. It needs no search, unlike {@link #range}. */
    public static boolean isInsidePhotonOrbit(Spacetime spacetime, double r) {
        double rho = Math.sqrt(r - spacetime.charge() * spacetime.charge() - spacetime.lambda() * r * r * r * r);
        return s(spacetime, r, spacetime.spin(), rho) < -1e-6;
    }

    private double s(double r, double spin) {
        return s(spacetime, r, spin, rho(r));
    }

    private static double s(Spacetime spacetime, double r, double spin, double rho) {
        double a = spacetime.spin();
        double q = spacetime.charge();
        return ((1 - spacetime.lambda() * a * a) * r - 3) * r + 2 * q * q + 2 * spin * rho;
    }

    private OptionalDouble photonOrbit(double spin) {
        Interval timelike = outermost(r -> s(r, spin), gravitating);
        if (timelike == null || gravitating == null) {
            return OptionalDouble.empty();
        }
        boolean endsAtLight = timelike.min() > gravitating.min()
                || timelike.min() == spacetime.eventHorizon().orElse(Double.NaN);
        return endsAtLight ? OptionalDouble.of(timelike.min()) : OptionalDouble.empty();
    }

    /** The part of the exterior where ρ is real: charge repels inside it, and a positive Λ outside it. */
    private @Nullable Interval whereGravityPullsInwards() {
        List<Double> roots = PolynomialRoots.positive(rhoSquared);
        double min = spacetime.exterior().min();
        double max = spacetime.exterior().max();
        if (spacetime.lambda() > 0) {
            if (roots.isEmpty()) {
                return null;
            }
            max = Math.min(max, roots.remove(roots.size() - 1));
        }
        if (!roots.isEmpty()) {
            min = Math.max(min, roots.get(0));
        }
        return min < max ? new Interval(min, max) : null;
    }

    private @Nullable Interval outermost(DoubleUnaryOperator function, @Nullable Interval domain) {
        if (domain == null) {
            return null;
        }
        // At an extremal horizon V has a triple root, so rounding decides its sign within 1e-5 of it.
        double margin = spacetime.kind() == Spacetime.Kind.EXTREMAL ? 1e-4 : 1e-10;
        List<Interval> intervals = SignSearch.positiveIntervals(function, domain, margin);
        return intervals.isEmpty() ? null : intervals.get(intervals.size() - 1);
    }
}
