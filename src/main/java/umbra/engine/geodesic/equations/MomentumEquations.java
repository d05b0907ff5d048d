package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Position;

/**
 * Equations for (t, r, θ, φ, p_r, p_θ); p_t and p_φ are constant. Hamilton's and Carter's agree on how the coordinates
 * move, and differ in the forces.
 */
abstract class MomentumEquations extends CoordinateEquations {

    static final int P_R = 4;
    static final int P_THETA = 5;

    MomentumEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
    }

    /** Writes ṗ_r and ṗ_θ into {@code rates}. */
    abstract void forces(Position at, double deltaR, double pR, double pTheta, double[] rates);

    double initialPR() {
        return origin.pR();
    }

    @Override
    public final int getDimension() {
        return 6;
    }

    @Override
    public final double[] initial() {
        return new double[] {0, origin.r(), initialTheta(), 0, initialPR(), initialPTheta()};
    }

    @Override
    public final double[] computeDerivatives(double affine, double[] y) {
        Position at = rawPosition(y);
        double a = spacetime.spin();
        double chi = spacetime.chi();
        double r = at.r();
        double sin2 = at.sinTheta() * at.sinTheta();
        double l = geodesic.angularMomentum();
        double perSigma = 1 / spacetime.sigma(r, at.cosTheta());
        double deltaR = geodesic.radial().delta(r);
        double deltaTheta = spacetime.deltaTheta(at.cosTheta());
        // W_r/Δr and W_θ/(Δθ sin θ)
        double radial = geodesic.radial().w(r) / deltaR;
        double polar = chi * (a * geodesic.energy() - (l == 0 ? 0 : l / sin2)) / deltaTheta;

        double[] rates = new double[6];
        rates[T] = chi * (radial * (r * r + a * a) - a * polar * sin2) * perSigma;
        rates[R] = deltaR * y[P_R] * perSigma;
        rates[THETA] = deltaTheta * y[P_THETA] * perSigma;
        rates[PHI] = chi * (a * radial - polar) * perSigma;
        forces(at, deltaR, y[P_R], y[P_THETA], rates);
        return rates;
    }

    /** dΔθ/dθ. */
    final double deltaThetaSlope(Position at) {
        return -2 * spacetime.lambda() * spacetime.spin() * spacetime.spin() * at.sinTheta() * at.cosTheta();
    }

    @Override
    public final State state(double parameter, double[] y) {
        return unfolded(parameter, y, y[P_R], y[P_THETA], geodesic.energy(), geodesic.angularMomentum());
    }

    @Override
    public final double[] sizes(Scales scales) {
        double pR = scales.radialSpeed() / geodesic.radial().delta(origin.r());
        return new double[] {0, scales.clearance(), scales.axis(), 1, pR, scales.angularSpeed()};
    }
}
