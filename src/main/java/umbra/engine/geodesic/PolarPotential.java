package umbra.engine.geodesic;

import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * The θ half of the separated motion: Carter's constant is C = Δθ p_θ² + U(θ), with
 *
 * <pre>
 * U = χ² cos²θ (L²/sin²θ − a²(E² + λ(aE − L)²))/Δθ − μa² cos²θ
 * </pre>
 */
public final class PolarPotential {

    private final Spacetime spacetime;
    private final double angularMomentum;
    private final double chi2;
    private final double oblateness;
    private final double massTerm;

    public PolarPotential(Spacetime spacetime, Particle particle, double energy, double angularMomentum) {
        this.spacetime = spacetime;
        this.angularMomentum = angularMomentum;
        double a = spacetime.spin();
        double slip = a * energy - angularMomentum;
        chi2 = spacetime.chi() * spacetime.chi();
        oblateness = a * a * (energy * energy + spacetime.lambda() * slip * slip);
        massTerm = particle.mu() * a * a;
    }

    public double value(double sin, double cos) {
        double j = azimuthal(sin);
        return cos * cos * (chi2 * (j * j - oblateness) / spacetime.deltaTheta(cos) - massTerm);
    }

    /** dU/dθ. */
    public double slope(double sin, double cos) {
        double j = azimuthal(sin);
        double delta = spacetime.deltaTheta(cos);
        double barrier = j == 0 ? 0 : cos * cos * j * j / sin;
        return 2 * cos * (massTerm * sin - chi2 * (sin * (j * j - oblateness) / delta + barrier) / delta);
    }

    /** With L = 0 there is no barrier, and θ runs through the pole. */
    private double azimuthal(double sin) {
        return angularMomentum == 0 ? 0 : angularMomentum / sin;
    }

    public double carter(Position at, double pTheta) {
        return spacetime.deltaTheta(at.cosTheta()) * pTheta * pTheta + value(at.sinTheta(), at.cosTheta());
    }

    /** z′² as a polynomial in z = cos²θ, where the prime is d/dτ in Mino time, dτ = dℓ/Σ. */
    public double[] polynomial(double carter) {
        double k = spacetime.lambda() * spacetime.spin() * spacetime.spin();
        // z′² = 4z ((1 − z)(C + linear z + quadratic z²) − χ²L² z)
        double linear = k * carter + massTerm + chi2 * oblateness;
        double quadratic = k * massTerm;
        return new double[] {
            0,
            4 * carter,
            4 * (linear - carter - chi2 * angularMomentum * angularMomentum),
            4 * (quadratic - linear),
            -4 * quadratic
        };
    }
}
