package umbra.engine.geodesic;

import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;

/**
 * What moves.
 *
 * @param charge per unit mass; a charge of the hole's sign is repelled
 */
public record Particle(boolean isMassive, double charge) {

    public static final Particle PHOTON = new Particle(false, 0);

    public static Particle massive(double charge) {
        return new Particle(true, charge);
    }

    /** μ, the square of the four-velocity and the value of 2H. */
    public double mu() {
        return isMassive ? -1 : 0;
    }

    /** −eA_t = eQr/(χΣ). */
    public double potentialEnergy(Spacetime spacetime, Position at) {
        return charge * spacetime.charge() * at.r() / (spacetime.chi() * spacetime.sigma(at.r(), at.cosTheta()));
    }
}
