package umbra.engine.orbit;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.ImpossibleStartException;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.PolarPotential;
import umbra.engine.geodesic.RadialPotential;
import umbra.engine.geodesic.State;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/** The constants of motion E, L and C of a path, which with a place fix its start. */
public record Constants(double energy, double angularMomentum, double carter) {

    /** A square of a momentum below this share of its terms is rounding error at a turning point. */
    private static final double ROUNDING = 2e-14;

    /** Constants that are typed with ten digits may miss their turning point by this much. */
    private static final double TYPED = 1e-9;

    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(16, 0, 1);

    public static Constants of(Geodesic geodesic) {
        return new Constants(geodesic.energy(), geodesic.angularMomentum(), geodesic.carter());
    }

    /**
     * A photon of energy 1 in the equator, for Λ = 0. It comes from x = +∞ along y = b, and starts near enough for a
     * picture to show the bend.
     */
    public static Geodesic byImpactParameter(Spacetime spacetime, double b) {
        double a = spacetime.spin();
        double start = 3 * Math.max(Math.max(10, Math.abs(b)), Math.max(Math.abs(a), Math.abs(spacetime.charge())));
        Constants constants = new Constants(1, b, 0);
        RadialPotential radial = constants
                .startAt(spacetime, Particle.PHOTON, new Position(start, 1, 0, 0))
                .radial();
        // What φ has gained since infinity, as an integral over start/r.
        double phi = QUADRATURE.integrate(share -> {
            double r = start / share;
            double delta = radial.delta(r);
            return (a * radial.w(r) / delta - a + b) * r * r / (start * Math.sqrt(radial.value(r, delta)));
        });
        return constants.startAt(spacetime, Particle.PHOTON, new Position(start, 1, 0, phi));
    }

    /**
     * The path through a place, going inwards and northwards.
     *
     * @throws ImpossibleStartException if no path with these constants comes there
     */
    public Geodesic startAt(Spacetime spacetime, Particle particle, Position at) {
        double pTheta = -Math.sqrt(polarSquare(spacetime, particle, at) / spacetime.deltaTheta(at.cosTheta()));
        double pR = -Math.sqrt(radialSquare(spacetime, particle, at.r())) / spacetime.deltaR(at.r());
        return new Geodesic(spacetime, particle, new State(0, 0, at, pR + 0.0, pTheta + 0.0, energy, angularMomentum));
    }

    /**
     * The effective potential: the energy at which a path with this L and C turns at r. It is the larger root of R,
     * which is quadratic in E, and NaN where no energy turns there.
     */
    public double potential(Spacetime spacetime, Particle particle, double r) {
        double a = spacetime.spin();
        double chi2 = spacetime.chi() * spacetime.chi();
        double delta = Math.max(0, spacetime.deltaR(r));
        double p = spacetime.chi() * (r * r + a * a);
        double q = spacetime.chi() * a * angularMomentum + particle.charge() * spacetime.charge() * r;
        double square = p * p - delta * chi2 * a * a;
        double twist = p * angularMomentum - a * q;
        double discriminant = delta * (chi2 * twist * twist + square * (carter - particle.mu() * r * r));
        return (p * q - delta * chi2 * a * angularMomentum + Math.sqrt(discriminant)) / square;
    }

    /** Δθ p_θ². */
    private double polarSquare(Spacetime spacetime, Particle particle, Position at) {
        if (at.isOnAxis() && angularMomentum != 0) {
            throw new ImpossibleStartException(
                    "a path with angular momentum never reaches the axis; use angularMomentum 0, or another theta");
        }
        double least = new PolarPotential(spacetime, particle, energy, angularMomentum).carter(at, 0);
        double share = carter == least ? 0 : (carter - least) / Math.max(Math.abs(carter), Math.abs(least));
        if (!(share >= -TYPED)) {
            throw new ImpossibleStartException("a path with carter " + carter
                    + " never reaches this theta; use a carter of at least " + (least + 0.0));
        }
        return share < ROUNDING ? 0 : carter - least;
    }

    /** R = (Δr p_r)². */
    private double radialSquare(Spacetime spacetime, Particle particle, double r) {
        double a = spacetime.spin();
        double slip = spacetime.chi() * (a * energy - angularMomentum);
        double w = spacetime.chi() * energy * r * r + a * slip - particle.charge() * spacetime.charge() * r;
        double square = w * w - spacetime.deltaR(r) * (carter + slip * slip - particle.mu() * r * r);
        if (!(w > 0 && square >= -TYPED * w * w)) {
            double least = potential(spacetime, particle, r);
            throw new ImpossibleStartException("energy " + energy + " is below the effective potential at this r; use "
                    + (least > energy
                            ? "an energy of at least " + least + ", a smaller angularMomentum,"
                            : "a larger energy")
                    + " or another r");
        }
        return square < ROUNDING * w * w ? 0 : square;
    }
}
