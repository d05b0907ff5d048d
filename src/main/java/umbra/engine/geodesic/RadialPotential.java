package umbra.engine.geodesic;

import umbra.engine.numerics.Polynomials;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Spacetime;

/**
 * The r half of the separated motion: (Δr p_r)² = R(r) = W² − Δr (κ − μr²), with W = χ(E(r² + a²) − aL) − eQr.
 *
 * <p>Near a horizon R is taken in that form. Far away its two terms cancel for a slow particle, as in the solar
 * system, so there it is taken as a polynomial.
 */
public final class RadialPotential {

    private final Spacetime spacetime;
    private final double mu;
    private final double kappa;
    private final double[] w;
    private final double[] coefficients;
    private final double[] slope;
    private final double horizon;
    private final double[] deltaAroundHorizon;

    RadialPotential(Spacetime spacetime, Particle particle, State start, double carter) {
        this.spacetime = spacetime;
        double a = spacetime.spin();
        double q = spacetime.charge();
        double lambda = spacetime.lambda();
        double slip = spacetime.chi() * (a * start.energy() - start.angularMomentum());
        mu = particle.mu();
        kappa = carter + slip * slip;
        w = new double[] {a * slip, -particle.charge() * q, spacetime.chi() * start.energy()};
        horizon = spacetime.exterior().min();
        deltaAroundHorizon = spacetime.deltaRAroundHorizon();

        double flat = 1 - lambda * a * a;
        coefficients = new double[] {
            -q * q * kappa - a * a * carter,
            2 * (w[0] * w[1] + kappa),
            w[1] * w[1] + 2 * w[0] * w[2] - flat * kappa + mu * (a * a + q * q),
            2 * (w[1] * w[2] - mu),
            0,
            0,
            -mu * lambda
        };
        // The r⁴ term is a difference such as E² − 1. Far away, a slow start's own speed gives more of its digits.
        double r = start.r();
        double r4 = r * r * r * r;
        double speed = delta(r) * start.pR();
        boolean slow = speed * speed + Polynomials.size(coefficients, r) < w[2] * w[2] * r4 / 4;
        coefficients[4] = slow
                ? (speed * speed - Polynomials.value(coefficients, r)) / r4
                : w[2] * w[2] + lambda * kappa + mu * flat;
        slope = Polynomials.derivative(coefficients);
    }

    /** The separation constant κ = C + χ²(aE − L)². */
    public double kappa() {
        return kappa;
    }

    /** R's coefficients, lowest power first. */
    public double[] polynomial() {
        return coefficients.clone();
    }

    /** Δr, with all its digits even beside the double root of an extremal hole. */
    public double delta(double r) {
        return r < 2 * horizon ? Polynomials.value(deltaAroundHorizon, r - horizon) : spacetime.deltaR(r);
    }

    public double w(double r) {
        return (w[2] * r + w[1]) * r + w[0];
    }

    public double value(double r, double delta) {
        if (isStrongField(r, delta)) {
            double w = w(r);
            return w * w - delta * (kappa - mu * r * r);
        }
        return Polynomials.value(coefficients, r);
    }

    /** dR/dr. */
    public double slope(double r, double delta) {
        if (isStrongField(r, delta)) {
            return 2 * w(r) * (2 * w[2] * r + w[1])
                    - Metric.deltaRSlope(spacetime, r) * (kappa - mu * r * r)
                    + 2 * mu * r * delta;
        }
        return Polynomials.value(slope, r);
    }

    /** The sum of the sizes of R's terms: what R would be if nothing held the particle back. */
    public double size(double r) {
        double delta = delta(r);
        if (isStrongField(r, delta)) {
            double w = w(r);
            return w * w + Math.abs(delta * (kappa - mu * r * r));
        }
        return Polynomials.size(coefficients, r);
    }

    private static boolean isStrongField(double r, double delta) {
        return delta < r * r / 2;
    }
}
