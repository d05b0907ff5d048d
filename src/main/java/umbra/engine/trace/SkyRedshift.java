package umbra.engine.trace;

import umbra.engine.spacetime.Spacetime;

/** g = ν_camera/ν_sky. */
@FunctionalInterface
public interface SkyRedshift {

    SkyRedshift NONE = (hits, hit) -> 1;

    /** For a hit on the sky. */
    double of(RayHits hits, int hit);

    /** From the observers without angular momentum on the sky sphere, who measure (E − ΩL)/lapse, or E at infinity. */
    static SkyRedshift lensed(Spacetime spacetime, double skyRadius) {
        // The squares of a larger radius would overflow, and the shift has long reached its limit.
        if (Double.isInfinite(skyRadius) || (skyRadius > 1e30 && spacetime.lambda() == 0)) {
            return (hits, hit) -> 1 / hits.energy(hit);
        }
        double r = Math.min(skyRadius, 1e30);
        double a = spacetime.spin();
        double chi = spacetime.chi();
        double ring = r * r + a * a;
        double pull = 2 * r - spacetime.charge() * spacetime.charge();
        double deltaR = spacetime.deltaR(r);
        return (hits, hit) -> {
            double cos = hits.cosTheta(hit);
            double sigma = spacetime.sigma(r, cos);
            double area = chi * ring * sigma + a * a * (1 - cos * cos) * pull;
            double drag = a * (spacetime.lambda() * ring * sigma + pull);
            return Math.sqrt(sigma * deltaR * spacetime.deltaTheta(cos) * area)
                    / (chi * (hits.energy(hit) * area - drag * hits.angularMomentum(hit)));
        };
    }

    /** With the hole taken away, for the hits of a {@link StraightTracer}. */
    static SkyRedshift straight(Spacetime spacetime, double skyRadius) {
        double lapse = Double.isInfinite(skyRadius) ? 1 : StraightTracer.lapse(spacetime, skyRadius);
        return (hits, hit) -> lapse / hits.energy(hit);
    }
}
