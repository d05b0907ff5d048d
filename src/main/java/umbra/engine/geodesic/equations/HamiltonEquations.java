package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Position;

/**
 * Hamilton's equations for H = ½ g^μν (p − eA)_μ (p − eA)_ν (Garnier 2023, §2.1). Collecting terms gives, for any
 * momenta, H = μ/2 + N/(2Σ) with N = Δr p_r² − R/Δr + Δθ p_θ² + U − C. That form keeps its digits in a weak field.
 */
public final class HamiltonEquations extends MomentumEquations {

    public HamiltonEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
    }

    @Override
    void forces(Position at, double deltaR, double pR, double pTheta, double[] rates) {
        double r = at.r();
        double sin = at.sinTheta();
        double cos = at.cosTheta();
        double sigma = spacetime.sigma(r, cos);
        double radial = geodesic.radial().value(r, deltaR) / deltaR;
        double n = deltaR * pR * pR - radial + (geodesic.polar().carter(at, pTheta) - geodesic.carter());
        double nAlongR = Metric.deltaRSlope(spacetime, r) * (pR * pR + radial / deltaR)
                - geodesic.radial().slope(r, deltaR) / deltaR;
        double nAlongTheta =
                deltaThetaSlope(at) * pTheta * pTheta + geodesic.polar().slope(sin, cos);
        double sigmaAlongTheta = -2 * spacetime.spin() * spacetime.spin() * sin * cos;
        rates[P_R] = (n * 2 * r / sigma - nAlongR) / (2 * sigma);
        rates[P_THETA] = (n * sigmaAlongTheta / sigma - nAlongTheta) / (2 * sigma);
    }
}
