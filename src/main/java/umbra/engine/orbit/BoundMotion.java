package umbra.engine.orbit;

import java.util.Optional;
import java.util.OptionalDouble;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.RadialPotential;
import umbra.engine.numerics.Oscillation;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.spacetime.Spacetime;

/**
 * The mean rates of a bound orbit, by quadrature. In Mino time r and θ oscillate apart, and the rates of t, φ and the
 * affine parameter are each a function of r plus a function of θ (Drasco and Hughes 2004).
 */
public final class BoundMotion {

    private final Geodesic geodesic;
    private final Spacetime spacetime;
    private final TurningPoints latitudes;
    private final Oscillation radial;

    /** Of z = cos²θ. */
    private final Oscillation polar;

    private BoundMotion(Geodesic geodesic) {
        this.geodesic = geodesic;
        spacetime = geodesic.spacetime();
        latitudes = geodesic.polarTurningPoints();
        radial = new Oscillation(geodesic.radial().polynomial(), geodesic.radialTurningPoints());
        polar = new Oscillation(geodesic.polar().polynomial(geodesic.carter()), latitudes);
    }

    /** Empty if the path does not stay between two radii. */
    public static Optional<BoundMotion> of(Geodesic geodesic) {
        return geodesic.radialTurningPoints().isBound() ? Optional.of(new BoundMotion(geodesic)) : Optional.empty();
    }

    public Frequencies frequencies() {
        double time = timeRate();
        return new Frequencies(
                radial.isUnstable() ? OptionalDouble.empty() : OptionalDouble.of(radial.frequency() / time),
                polar.isUnstable() ? OptionalDouble.empty() : OptionalDouble.of(thetaRate() / time),
                phiRate() / time);
    }

    /** The affine length of one oscillation in r; infinite if there is none. */
    double radialPeriod() {
        return 2 * Math.PI * affineRate() / radial.frequency();
    }

    /** The affine length of one turn round the hole; infinite if it makes none. */
    double turnPeriod() {
        return 2 * Math.PI * affineRate() / Math.max(thetaRate(), Math.abs(phiRate()));
    }

    /** How often the path changes notably in a unit of affine length, on average. A solver's steps grow with it. */
    double rate() {
        double inner = spacetime.exterior().min();
        double outer = spacetime.exterior().max();
        double radialSpeed = radial.mean(r -> Math.sqrt(geodesic.radial().size(r)) / Math.min(r - inner, outer - r));
        double l = Math.abs(geodesic.angularMomentum());
        double angularSpeed = geodesic.angularRate();
        // Each decade closer to the axis takes as many steps as the last.
        double closePass = l == 0 ? 0 : StrictMath.log(Math.max(1, angularSpeed / l));
        return Math.max(radialSpeed, angularSpeed * (1 + closePass)) / affineRate();
    }

    private double affineRate() {
        return radial.mean(r -> r * r) + spacetime.spin() * spacetime.spin() * polar.mean(z -> z);
    }

    /** An orbit through the equator oscillates twice in cos²θ for each oscillation in θ. */
    private double thetaRate() {
        return polar.frequency() / (latitudes.min() == 0 ? 2 : 1);
    }

    private double timeRate() {
        double a = spacetime.spin();
        double chi = spacetime.chi();
        RadialPotential potential = geodesic.radial();
        return chi * radial.mean(r -> potential.w(r) * (r * r + a * a) / potential.delta(r))
                - chi
                        * chi
                        * a
                        * polar.mean(
                                z -> (a * geodesic.energy() * (1 - z) - geodesic.angularMomentum()) / deltaTheta(z));
    }

    private double phiRate() {
        double a = spacetime.spin();
        double chi = spacetime.chi();
        RadialPotential potential = geodesic.radial();
        return chi * a * radial.mean(r -> potential.w(r) / potential.delta(r))
                - chi * chi * a * geodesic.energy() * polar.mean(z -> 1 / deltaTheta(z))
                + centrifugalRate();
    }

    /**
     * The mean of χ²L/(Δθ sin²θ), which spikes on a close pass of the pole. A spike of the same shape, whose mean is
     * half the frequency of z, is taken out of the quadrature. It is what adds π to φ over a pole.
     */
    private double centrifugalRate() {
        double l = geodesic.angularMomentum();
        double weight = spacetime.chi() * spacetime.chi() * l;
        double widest = 1 - latitudes.min();
        if (widest < 1e-12) {
            return 0;
        }
        if (latitudes.isAtRest() || latitudes.max() < 0.99 || polar.stiffness(1) <= Double.MIN_NORMAL) {
            return polar.mean(z -> weight / (deltaTheta(z) * (1 - z)));
        }
        if (l == 0) {
            return latitudes.max() > 1 - 1e-12 ? polar.frequency() / 2 : 0;
        }
        double spike = spacetime.chi() * l / Math.sqrt(polar.stiffness(1));
        return Math.signum(l) * polar.frequency() / 2
                + polar.mean(
                        z -> z < 1 ? (weight / deltaTheta(z) - spike * Math.sqrt(polar.stiffness(z))) / (1 - z) : 0);
    }

    private double deltaTheta(double z) {
        return spacetime.deltaTheta(Math.sqrt(z));
    }
}
