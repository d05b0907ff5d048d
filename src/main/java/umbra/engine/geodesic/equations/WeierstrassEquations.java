package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;
import umbra.engine.numerics.Polynomials;
import umbra.engine.numerics.SignSearch;
import umbra.engine.numerics.Weierstrass;

/**
 * A photon's r(ψ) in closed form (Garnier 2023, §4.2). With r̄ a root of r′² = δr⁴ − r² + 2r − Q², the variable
 * v = 1/(r − r̄) has v′² = αv³ + βv² + γv + δ, and αv/4 + β/12 = ℘(z₀ + ψ).
 *
 * <p>The origin gives ℘(z₀) and ℘′(z₀), whose sign is that of dv/dψ. The addition theorem turns those and ℘(ψ) into
 * v, so the complex z₀ is never needed, and v keeps its digits as it nears 0 far from the hole. Only the two clocks,
 * ℓ and t, are left to integrate.
 */
public final class WeierstrassEquations extends PlanarEquations {

    private final double root;
    private final Weierstrass weierstrass;
    private final double v0;
    private final double v0Slope;
    private final double v0Curvature;
    private final double alpha;
    private final double p0;

    public WeierstrassEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
        double q = geodesic.spacetime().charge();
        double delta = leadingCoefficient(geodesic);
        double[] quartic = {-q * q, 2, -1, 0, delta};
        root = q == 0
                ? 0
                : rootOffThePath(quartic, geodesic.spacetime().exterior().min());
        double[] shifted = Polynomials.around(quartic, root);
        alpha = shifted[1];
        double beta = shifted[2];
        double gamma = shifted[3];
        weierstrass = new Weierstrass(
                (beta * beta / 3 - alpha * gamma) / 4,
                (alpha * beta * gamma / 6 - alpha * alpha * delta / 2 - beta * beta * beta / 27) / 8);
        v0 = 1 / (origin.r() - root);
        v0Slope = -initialRadius().slope() * v0 * v0;
        v0Curvature = (3 * alpha * v0 * v0 + 2 * beta * v0 + gamma) / 2;
        p0 = alpha * v0 / 4 + beta / 12;
    }

    /** δ = λ + E²/L². */
    public static double leadingCoefficient(Geodesic geodesic) {
        double ratio = geodesic.energy() / geodesic.angularRate();
        return geodesic.spacetime().lambda() + ratio * ratio;
    }

    /** The quartic is negative at 0, and positive on a horizon and for large negative r. */
    private static double rootOffThePath(double[] quartic, double horizon) {
        return horizon > 0
                ? SignSearch.signChange(r -> Polynomials.value(quartic, r), 0, horizon)
                : -SignSearch.signChange(r -> Polynomials.value(quartic, -r), 0, Double.MAX_VALUE);
    }

    @Override
    Radius radiusAt(double psi, double[] y) {
        if (Math.abs(psi) < 1e-40 * reach()) {
            return initialRadius();
        }
        Weierstrass.Value wp = weierstrass.at(psi);
        double gap = wp.p() - p0;
        double tilt = wp.slope() / gap;
        double change = (v0Curvature - v0Slope * tilt + alpha * v0Slope * v0Slope / (4 * gap)) / (2 * gap);
        double slope = (v0Curvature * tilt - v0Slope * weierstrass.secondDerivative(wp.p()) / gap) / (2 * gap)
                - 2 * change * tilt;
        double v = v0 + change;
        return new Radius(root + 1 / v, -slope / (v * v));
    }

    /** Short of ψ = ±z₀, where the addition theorem is 0/0. */
    @Override
    public double reach() {
        return Math.min(weierstrass.seriesRange(), 0.5 / Math.sqrt(Math.abs(p0)));
    }

    @Override
    public int getDimension() {
        return 2;
    }

    @Override
    public double[] initial() {
        return new double[2];
    }

    @Override
    public double[] computeDerivatives(double psi, double[] y) {
        return clockRates(radius(psi, y));
    }

    @Override
    public double[] sizes(Scales scales) {
        return new double[2];
    }

    @Override
    public double rounding(Scales scales) {
        return scales.rounding() * (1 + Math.abs(root) / origin.r());
    }
}
