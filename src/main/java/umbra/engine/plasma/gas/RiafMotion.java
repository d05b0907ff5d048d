package umbra.engine.plasma.gas;

import umbra.engine.formula.Expr;
import umbra.engine.spacetime.Spacetime;

/**
 * A mixture of Keplerian motion and free fall, at a fixed θ (Pu, Akiyama and Asada 2016, ApJ 831, 4).
 *
 * @param iscoOmega dφ/dt on the innermost stable circular orbit
 * @param rotation from 0, for the dφ/dt of free fall, to 1 for the Keplerian one
 * @param infall from 0, for the Keplerian radial velocity, to 1 for that of free fall
 */
public record RiafMotion(double isco, double iscoOmega, double rotation, double infall) {

    /** @param radial in Carter's frame */
    private record Motion(Expr omega, Expr radial) {}

    FlowVelocity at(LocalMetric place) {
        Expr outside = place.r().sub(isco);
        Motion plunge = plunge(place);
        Expr omega = outside.ifPositive(circularOmega(place), plunge.omega);
        Expr radial = outside.ifPositive(Expr.ZERO, plunge.radial);
        Motion fall = freeFall(place);
        return place.flow(
                omega.mul(rotation).add(fall.omega.mul(1 - rotation)),
                radial.mul(1 - infall).add(fall.radial.mul(infall)));
    }

    /** The disk's, or 0 where it has none. */
    private static Expr circularOmega(LocalMetric place) {
        Spacetime spacetime = place.spacetime();
        Expr r2 = place.r().square();
        Expr rho = place.r()
                .sub(r2.square().mul(spacetime.lambda()))
                .sub(spacetime.charge() * spacetime.charge())
                .max(0)
                .sqrt();
        return rho.div(rho.mul(place.spin()).add(r2));
    }

    /** With the E and L of gas that circles at the ISCO's radius and ω, at this θ. */
    private Motion plunge(LocalMetric place) {
        double a = place.spin();
        LocalMetric rim = place.atRadius(isco);
        FlowVelocity circling = rim.flow(Expr.of(iscoOmega), Expr.ZERO);
        Expr scale = rim.sigma().div(circling.interval()).sqrt();
        // W = χ(E(r² + a²) − aL) and y = χ(L/sin²θ − aE).
        Expr rimW = circling.time().mul(rim.deltaR().sqrt()).mul(scale);
        Expr y = place.deltaTheta().mul(rim.ring().mul(iscoOmega).sub(a)).mul(scale);
        Expr ySin2 = y.mul(place.sin2());
        Expr chiEnergy = rimW.add(ySin2.mul(a)).div(rim.sigma());
        Expr w = rimW.add(chiEnergy.mul(place.r().square().sub(isco * isco)));

        Expr radialPart = w.div(place.deltaR());
        Expr angularPart = y.div(place.deltaTheta());
        Expr timeRate =
                place.ring().mul(radialPart).add(angularPart.mul(place.sin2()).mul(a));
        Expr radial2 =
                w.mul(radialPart).sub(angularPart.mul(ySin2)).div(place.sigma()).sub(1);
        return new Motion(
                radialPart.mul(a).add(angularPart).div(timeRate),
                radial2.max(0).sqrt().neg());
    }

    /** With E = 1 and L = 0. */
    private static Motion freeFall(LocalMetric place) {
        double chi = place.spacetime().chi();
        Expr perLapse2 = place.area()
                .mul(chi * chi)
                .div(place.sigma().mul(place.deltaR()).mul(place.deltaTheta()));
        return new Motion(place.dragging(), perLapse2.sub(1).max(0).sqrt().neg());
    }
}
