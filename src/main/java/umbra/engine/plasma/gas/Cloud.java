package umbra.engine.plasma.gas;

import static java.lang.StrictMath.log;

import umbra.engine.formula.Expr;
import umbra.engine.numerics.Interval;

/**
 * The Gaussian cloud of the test problems in Gold et al. 2020, ApJ 897, 148, section 3.2.
 *
 * @param emissivity at the centre and 230 GHz, in erg s⁻¹ cm⁻³ Hz⁻¹ sr⁻¹
 * @param absorption likewise, in cm⁻¹
 * @param size in M
 */
public record Cloud(
        double emissivity, double absorption, double spectralIndex, double size, double flattening, double rotation)
        implements Gas {

    private static final double PIVOT_FREQUENCY = 230e9;

    /** The covariant velocity is in proportion to (−1, 0, 0, l), with l = rotation × R^(3/2)/(1 + R). */
    @Override
    public FlowVelocity flow(LocalMetric place) {
        Expr cylindrical = place.r().mul(place.sin());
        Expr lOverSin = place.r().mul(cylindrical.sqrt()).mul(rotation).div(cylindrical.add(1));
        Expr aSin = place.sin().mul(place.spin());
        return new FlowVelocity(
                place.ring().sub(aSin.mul(lOverSin)).div(place.deltaR().sqrt()),
                lOverSin.sub(aSin).div(place.deltaTheta().sqrt()),
                Expr.ZERO);
    }

    @Override
    public GasCoefficients coefficients(LocalMetric place, LocalPhoton photon) {
        Expr logDensity = place.r()
                .mul(1 / size)
                .square()
                .add(place.cos().mul(flattening).square())
                .mul(-0.5);
        Expr logRatio = photon.logFrequency().sub(log(PIVOT_FREQUENCY));
        return GasCoefficients.unpolarized(
                logDensity.add(logRatio.mul(-spectralIndex)).add(log(emissivity)),
                absorption == 0
                        ? Expr.of(Double.NEGATIVE_INFINITY)
                        : logDensity.add(logRatio.mul(-2.5 - spectralIndex)).add(log(absorption)));
    }

    @Override
    public boolean polarizes() {
        return false;
    }

    @Override
    public double thickness() {
        return 1 / flattening;
    }

    @Override
    public double kinkRadius() {
        return 0;
    }

    @Override
    public Amount amount() {
        return new Amount("emissivity", emissivity, new Interval(1e-36, 1e3), 2e-6);
    }

    @Override
    public Cloud withAmount(double amount) {
        return new Cloud(amount, absorption, spectralIndex, size, flattening, rotation);
    }
}
