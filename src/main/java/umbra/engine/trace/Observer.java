package umbra.engine.trace;

import umbra.engine.spacetime.Spacetime;

/**
 * Where rays start, and how a direction there becomes a photon of frequency 1. Rates are per Mino time.
 *
 * @param azimuth φ, in radians
 * @param lapse the energy of a photon without angular momentum
 * @param drag the observer's dφ/dt, so that E = lapse + drag × L
 * @param radialRate dr/dτ of a photon that arrives from straight ahead
 * @param polarRate dθ/dτ of a photon that arrives from straight above
 * @param leverArm L / sin θ of a photon that arrives from the left
 */
public record Observer(
        double radius,
        double cosTheta,
        double sinTheta,
        double azimuth,
        double lapse,
        double drag,
        double radialRate,
        double polarRate,
        double leverArm) {

    /** The observer without angular momentum (ZAMO) at a place, with both angles in degrees. */
    public static Observer hovering(Spacetime spacetime, double r, double inclination, double azimuth) {
        double cos = cos(inclination);
        double sin = sin(inclination);
        double a = spacetime.spin();
        double sigma = spacetime.sigma(r, cos);
        double deltaR = spacetime.deltaR(r);
        double deltaTheta = spacetime.deltaTheta(cos);
        double r2a2 = r * r + a * a;
        double area = r2a2 * r2a2 * deltaTheta - a * a * sin * sin * deltaR;
        return new Observer(
                r,
                cos,
                sin,
                Math.toRadians(azimuth % 360),
                Math.sqrt(sigma * deltaR * deltaTheta / area) / spacetime.chi(),
                a * (r2a2 * deltaTheta - deltaR) / area,
                Math.sqrt(sigma * deltaR),
                Math.sqrt(sigma * deltaTheta),
                Math.sqrt(area / sigma) / spacetime.chi());
    }

    /** Bardeen's observer, for Λ = 0. Its ray (1, α, β) has E = 1, L = −α sin θ and p_θ = β. */
    public static Observer atInfinity(double inclination, double azimuth) {
        double far = Double.POSITIVE_INFINITY;
        return new Observer(far, cos(inclination), sin(inclination), Math.toRadians(azimuth % 360), 1, 0, far, 1, 1);
    }

    // Taken so that the equator and both poles are exact, and i mirrors 180 − i to the last digit.
    private static double cos(double inclination) {
        return Math.sin(Math.toRadians(90 - inclination));
    }

    private static double sin(double inclination) {
        return Math.sin(Math.toRadians(Math.min(inclination, 180 - inclination)));
    }

    public boolean isAtInfinity() {
        return Double.isInfinite(radius);
    }

    /** False close to the ring of a charged naked singularity, where circles of φ are closed timelike curves. */
    public boolean exists() {
        return lapse > 0 && leverArm > 0 && Double.isFinite(lapse);
    }
}
