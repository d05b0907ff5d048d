package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.RadialPotential;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Position;

/** Carter's separated equations, differentiated once so that no square root needs a sign (Garnier 2023, §3.1). */
public final class CarterEquations extends MomentumEquations {

    /** For a photon this is R > W²/4. */
    private static final double CLEAR_OF_TURNING = 1.0 / 7;

    public CarterEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
    }

    /**
     * These equations conserve an error in (Δr p_r)² − R, while R itself falls as r⁴ on the way in. So p_r is taken
     * from R wherever no turning point is near.
     */
    @Override
    double initialPR() {
        RadialPotential radial = geodesic.radial();
        double r = origin.r();
        double delta = radial.delta(r);
        double potential = radial.value(r, delta);
        return potential > CLEAR_OF_TURNING * radial.size(r) && origin.pR() != 0
                ? Math.copySign(Math.sqrt(potential) / delta, origin.pR())
                : origin.pR();
    }

    @Override
    void forces(Position at, double deltaR, double pR, double pTheta, double[] rates) {
        double sin = at.sinTheta();
        double cos = at.cosTheta();
        double sigma = spacetime.sigma(at.r(), cos);
        double radial = geodesic.radial().slope(at.r(), deltaR) / (2 * deltaR);
        rates[P_R] = (radial - Metric.deltaRSlope(spacetime, at.r()) * pR * pR) / sigma;

        // (Δθ p_θ)² = Δθ (C − U), and this is half its slope over Δθ.
        double bend = deltaThetaSlope(at);
        double room = geodesic.carter() - geodesic.polar().value(sin, cos);
        double polar =
                (bend * room / spacetime.deltaTheta(cos) - geodesic.polar().slope(sin, cos)) / 2;
        rates[P_THETA] = (polar - bend * pTheta * pTheta) / sigma;
    }
}
