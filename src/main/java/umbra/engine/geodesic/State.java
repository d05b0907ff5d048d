package umbra.engine.geodesic;

import umbra.engine.spacetime.Position;

/**
 * A point of a path, with the canonical momenta there: p_r, p_θ, E = −p_t and L = p_φ. θ lies in [0, π]. φ is not
 * wrapped, and gains π over a pole.
 */
public record State(
        double affine, double t, Position position, double pR, double pTheta, double energy, double angularMomentum) {

    public double r() {
        return position.r();
    }

    /** L/sin θ, which is 0 on the axis. */
    public double azimuthalMomentum() {
        return angularMomentum == 0 ? 0 : angularMomentum / position.sinTheta();
    }
}
