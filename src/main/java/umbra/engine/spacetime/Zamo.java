package umbra.engine.spacetime;

/**
 * The frame of the observer with zero angular momentum, who hovers at a fixed r and θ and is dragged round in φ.
 *
 * @param lapse its proper time per unit of t
 * @param dragging its dφ/dt
 * @param rScale the length that it measures per unit of r
 * @param thetaScale likewise, per unit of θ
 * @param phiScale likewise, per unit of φ
 */
public record Zamo(double lapse, double dragging, double rScale, double thetaScale, double phiScale) {

    /** Every field is NaN or infinite where no such observer exists; see {@link #exists()}. */
    public static Zamo at(Spacetime spacetime, Position at) {
        double a = spacetime.spin();
        double r = at.r();
        double chi = spacetime.chi();
        double ring = r * r + a * a;
        double sigma = spacetime.sigma(r, at.cosTheta());
        double deltaR = spacetime.deltaR(r);
        double deltaTheta = spacetime.deltaTheta(at.cosTheta());
        double pull = 2 * r - spacetime.charge() * spacetime.charge();
        // (r² + a²)²Δθ − a² sin²θ Δr
        double area = chi * ring * sigma + a * a * at.sinTheta() * at.sinTheta() * pull;
        return new Zamo(
                Math.sqrt(sigma * deltaR * deltaTheta / area) / chi,
                a * (spacetime.lambda() * ring * sigma + pull) / area,
                Math.sqrt(sigma / deltaR),
                Math.sqrt(sigma / deltaTheta),
                at.sinTheta() * Math.sqrt(area / sigma) / chi);
    }

    /** False behind a horizon, and beside a charged, spinning singularity, where circles of φ are timelike. */
    public boolean exists() {
        return lapse > 0 && Double.isFinite(lapse + rScale + phiScale);
    }
}
