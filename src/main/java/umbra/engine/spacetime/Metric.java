package umbra.engine.spacetime;

/**
 * The five components of the metric that are not zero, or their derivatives along r or θ. They are written with
 * f = (2r − Q²)/Σ, so that gravity is no small difference of large terms far from the hole.
 */
public record Metric(double tt, double tPhi, double rr, double thetaTheta, double phiPhi) {

    public static Metric at(Spacetime spacetime, Position at) {
        Terms x = new Terms(spacetime, at);
        return new Metric(
                (x.f - 1 + x.lambda * (x.r * x.r + x.a * x.a * x.sin2)) / x.chi2,
                -x.a * x.sin2 * (x.lambda * x.ring + x.f) / x.chi2,
                x.sigma / spacetime.deltaR(x.r),
                x.sigma / x.deltaTheta,
                x.sin2 * (x.ring * spacetime.chi() + x.a * x.a * x.sin2 * x.f) / x.chi2);
    }

    /** ∂g/∂r. */
    public static Metric alongR(Spacetime spacetime, Position at) {
        Terms x = new Terms(spacetime, at);
        double df = 2 * (1 - x.r * x.f) / x.sigma;
        double delta = spacetime.deltaR(x.r);
        return new Metric(
                (df + 2 * x.lambda * x.r) / x.chi2,
                -x.a * x.sin2 * (2 * x.lambda * x.r + df) / x.chi2,
                (2 * x.r - x.sigma * deltaRSlope(spacetime, x.r) / delta) / delta,
                2 * x.r / x.deltaTheta,
                x.sin2 * (2 * x.r * spacetime.chi() + x.a * x.a * x.sin2 * df) / x.chi2);
    }

    /** ∂g/∂θ. */
    public static Metric alongTheta(Spacetime spacetime, Position at) {
        Terms x = new Terms(spacetime, at);
        double a2 = x.a * x.a;
        double dSin2 = 2 * at.sinTheta() * at.cosTheta();
        double dSigma = -a2 * dSin2;
        double df = -x.f * dSigma / x.sigma;
        return new Metric(
                (df + x.lambda * a2 * dSin2) / x.chi2,
                -x.a * (dSin2 * (x.lambda * x.ring + x.f) + x.sin2 * df) / x.chi2,
                dSigma / spacetime.deltaR(x.r),
                dSigma * (1 - x.lambda * x.sigma / x.deltaTheta) / x.deltaTheta,
                (dSin2 * (x.ring * spacetime.chi() + 2 * a2 * x.sin2 * x.f) + a2 * x.sin2 * x.sin2 * df) / x.chi2);
    }

    /** dΔr/dr. */
    public static double deltaRSlope(Spacetime spacetime, double r) {
        double a = spacetime.spin();
        return 2 * (r - 1) - 2 * spacetime.lambda() * r * (2 * r * r + a * a);
    }

    /** g(v, v), for the vector v with these components. */
    public double square(double t, double r, double theta, double phi) {
        return tt * t * t + 2 * tPhi * t * phi + rr * r * r + thetaTheta * theta * theta + phiPhi * phi * phi;
    }

    private static final class Terms {
        final double a;
        final double lambda;
        final double chi2;
        final double r;
        final double sin2;
        final double ring;
        final double sigma;
        final double deltaTheta;
        final double f;

        Terms(Spacetime spacetime, Position at) {
            a = spacetime.spin();
            lambda = spacetime.lambda();
            chi2 = spacetime.chi() * spacetime.chi();
            r = at.r();
            sin2 = at.sinTheta() * at.sinTheta();
            ring = r * r + a * a;
            sigma = spacetime.sigma(r, at.cosTheta());
            deltaTheta = spacetime.deltaTheta(at.cosTheta());
            f = (2 * r - spacetime.charge() * spacetime.charge()) / sigma;
        }
    }
}
