package umbra.engine.plasma.path;

import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;
import umbra.engine.plasma.gas.FourVector;
import umbra.engine.plasma.gas.LocalMetric;
import umbra.engine.plasma.gas.LocalPhoton;
import umbra.engine.spacetime.Spacetime;

/**
 * A photon's constants of motion, for the frequency 1 at the camera. Its equations are those of the fast tracer.
 *
 * @param energy χE
 * @param angularMomentum χL
 */
public record RayConstants(Spacetime spacetime, Expr energy, Expr angularMomentum, Expr kappa) {

    /** Of the Taylor series. A steep spectrum magnifies an error in the path, and order 6 then takes more steps. */
    private static final int ORDER = 8;

    /** The photon at a point of its path, in gas that moves with this velocity. */
    public LocalPhoton photon(PathPoint point, LocalMetric place, FourVector velocity, double cameraFrequency) {
        Expr perRootSigma = place.sigma().sqrt().reciprocal();
        Expr radialScale = perRootSigma.div(place.deltaR().sqrt());
        Expr r2 = place.r().square();
        // Only the direction of these two counts: each is divided by sin θ, but together they have the length √κ.
        Complex heading = new Complex(
                point.uRate(), angularMomentum.sub(energy.mul(place.sin2()).mul(spacetime.spin())));
        heading = heading.mul(heading.norm().add(1e-30).sqrt().reciprocal());
        Expr transverse = kappa.sqrt().mul(perRootSigma);
        FourVector momentum = new FourVector(
                energy.mul(r2).add(w()).mul(radialScale),
                point.xRate().mul(r2).mul(radialScale),
                heading.re().mul(transverse),
                heading.im().mul(transverse));
        return new LocalPhoton(momentum, heading, transverse, velocity, cameraFrequency);
    }

    /** x over a step. */
    TaylorSeries radial(PathPoint from, Expr h) {
        double a = spacetime.spin();
        Expr linear = energy.mul(w()).mul(2).sub(kappa.mul(1 - spacetime.lambda() * a * a));
        Expr cubic = w().square().sub(kappa.mul(spacetime.deltaR(0))).mul(2);
        return TaylorSeries.solve(from.x(), from.xRate(), linear, kappa.mul(3), cubic, h, ORDER);
    }

    /** u over a step. */
    TaylorSeries polar(PathPoint from, Expr h) {
        return TaylorSeries.solve(from.u(), from.uRate(), b().sub(k()), Expr.ZERO, b().mul(-2), h, ORDER);
    }

    /** About how many radians it turns by in a unit of Mino time. No rate of u is greater. */
    Expr angularRate() {
        return k().abs().add(b().abs()).add(kappa).mul(0.5).sqrt();
    }

    private Expr w() {
        return energy.mul(spacetime.spin()).sub(angularMomentum).mul(spacetime.spin());
    }

    private Expr b() {
        return energy.square().add(kappa.mul(spacetime.lambda())).mul(spacetime.spin() * spacetime.spin());
    }

    private Expr k() {
        double a = spacetime.spin();
        return kappa.sub(energy.mul(energy.mul(a).sub(angularMomentum.mul(2))).mul(a));
    }
}
