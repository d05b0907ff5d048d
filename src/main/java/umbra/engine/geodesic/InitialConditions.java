package umbra.engine.geodesic;

import umbra.engine.spacetime.Metric;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Zamo;

/** Turns a place between the horizons, and a motion there, into a {@link Geodesic}. */
public final class InitialConditions {

    /** Motion in φ below this share of the motion in θ is rounding error in a start aimed over the poles. */
    private static final double POLAR = 1e-11;

    private InitialConditions() {}

    /**
     * From dr, dθ and dφ per unit of affine parameter. In the ergoregion two motions have these rates, and this is the
     * one of positive energy.
     *
     * @throws ImpossibleStartException if no real, positive dt goes with them
     */
    public static Geodesic byRates(
            Spacetime spacetime, Particle particle, Position at, double rDot, double thetaDot, double phiDot) {
        Metric g = Metric.at(spacetime, at);
        double b = g.tPhi() * phiDot;
        double c = g.square(0, rDot, thetaDot, phiDot) - particle.mu();
        double root = Math.sqrt(b * b - g.tt() * c);
        double tDot = b <= 0 ? c / (root - b) : -(root + b) / g.tt();
        if (!Double.isFinite(b * b + c)) {
            throw new ImpossibleStartException("these rates are too large to square; use smaller ones");
        }
        if (!(tDot > 0 && Double.isFinite(tDot))) {
            throw new ImpossibleStartException(
                    c == 0 && !particle.isMassive()
                            ? "a photon cannot stand still; give it a rate or a velocity"
                            : "these rates are faster than light: in the ergoregion everything must turn with the hole;"
                                    + " give a larger phiDot in the direction of the spin, or a velocity instead");
        }
        return lowered(
                spacetime,
                particle,
                at,
                root,
                g.rr() * rDot,
                g.thetaTheta() * thetaDot,
                g.tPhi() * tDot + g.phiPhi() * phiDot);
    }

    /**
     * From a velocity in the frame of the {@link Zamo}, as a fraction of c. A photon takes only its direction, and has
     * frequency 1 there. On the axis, the frame is the limit along the meridian φ.
     *
     * @throws ImpossibleStartException if the particle cannot have that speed, or there is no such frame
     */
    public static Geodesic byVelocity(
            Spacetime spacetime, Particle particle, Position at, double vR, double vTheta, double vPhi) {
        if (at.isOnAxis() && vPhi != 0) {
            double poleSign = at.cosTheta();
            Position turned = new Position(at.r(), 0, poleSign, at.phi() + StrictMath.atan2(vPhi, poleSign * vTheta));
            return byVelocity(spacetime, particle, turned, vR, poleSign * StrictMath.hypot(vTheta, vPhi), 0);
        }
        double speed = StrictMath.hypot(vR, StrictMath.hypot(vTheta, vPhi));
        if (particle.isMassive() && speed >= 1) {
            throw new ImpossibleStartException("the speed is " + speed
                    + " c, as fast as light or faster; a massive particle needs a speed below 1");
        }
        if (!particle.isMassive() && speed < Double.MIN_NORMAL) {
            throw new ImpossibleStartException("a photon cannot stand still; give its velocity a direction");
        }
        Zamo frame = Zamo.at(spacetime, at);
        if (!frame.exists()) {
            throw new ImpossibleStartException("no observer can hover this near the singularity, so there is no frame"
                    + " for a velocity; start farther out, or give rates");
        }
        double energy = particle.isMassive() ? 1 / Math.sqrt((1 - speed) * (1 + speed)) : 1;
        double boost = particle.isMassive() ? energy : 1 / speed;
        double uPhi = boost * vPhi * frame.phiScale();
        return lowered(
                spacetime,
                particle,
                at,
                energy * frame.lapse() + frame.dragging() * uPhi,
                boost * vR * frame.rScale(),
                boost * vTheta * frame.thetaScale(),
                uPhi);
    }

    /** From the four-velocity with its index down, by adding eA = −eQr (dt − a sin²θ dφ)/(χΣ). */
    private static Geodesic lowered(
            Spacetime spacetime,
            Particle particle,
            Position at,
            double minusUT,
            double uR,
            double uTheta,
            double uPhi) {
        double potential = particle.potentialEnergy(spacetime, at);
        double angularMomentum = uPhi + potential * spacetime.spin() * at.sinTheta() * at.sinTheta();
        if (Math.abs(angularMomentum) <= POLAR * at.sinTheta() * Math.abs(uTheta)) {
            angularMomentum = 0;
        }
        return new Geodesic(spacetime, particle, new State(0, 0, at, uR, uTheta, minusUT + potential, angularMomentum));
    }
}
