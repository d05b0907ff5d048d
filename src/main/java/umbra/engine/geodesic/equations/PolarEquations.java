package umbra.engine.geodesic.equations;

import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Scales;
import umbra.engine.geodesic.State;

/**
 * Binet's equation for u = 1/r as a function of the angle in the path's plane (Garnier 2023, §4.1):
 *
 * <pre>
 * u″ = λμ/(L²u³) − (EeQ + μ)/L² + (Q²(e² + μ)/L² − 1) u + 3u² − 2Q²u³
 * </pre>
 */
public final class PolarEquations extends PlanarEquations {

    private static final int U = 2;
    private static final int U_SLOPE = 3;

    public PolarEquations(Geodesic geodesic, State origin) {
        super(geodesic, origin);
    }

    @Override
    public int getDimension() {
        return 4;
    }

    @Override
    public double[] initial() {
        double u = 1 / origin.r();
        return new double[] {0, 0, u, -initialRadius().slope() * u * u};
    }

    @Override
    public double[] computeDerivatives(double psi, double[] y) {
        double u = y[U];
        double q = geodesic.spacetime().charge();
        double e = geodesic.particle().charge();
        double mu = geodesic.particle().mu();
        double pull = geodesic.spacetime().lambda() * mu / (u * u * u)
                - (geodesic.energy() * e * q + mu)
                + q * q * (e * e + mu) * u;
        double[] rates = clockRates(1 / u);
        rates[U] = y[U_SLOPE];
        rates[U_SLOPE] = pull / (momentum * momentum) + u * (-1 + u * (3 - 2 * q * q * u));
        return rates;
    }

    @Override
    Radius radiusAt(double psi, double[] y) {
        double r = 1 / y[U];
        return new Radius(r, -y[U_SLOPE] * r * r);
    }

    @Override
    public double[] sizes(Scales scales) {
        double u = 1 / origin.r();
        return new double[] {0, 0, scales.clearance() * u * u, scales.radialSpeed() * u * u / momentum};
    }
}
