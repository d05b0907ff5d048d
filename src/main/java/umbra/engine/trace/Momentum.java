package umbra.engine.trace;

/**
 * A four-vector v at an {@link Observer}'s place, in components that stay finite on the axis and on a horizon.
 *
 * @param energy −v_t − drag × v_φ, with the observer's {@link Observer#drag}
 * @param azimuthal v_φ / sin θ
 * @param radialRate Σ v^r, which for a photon is dr/dτ in Mino time. At infinity it is divided by r²
 * @param polarRate Σ v^θ
 */
public record Momentum(double energy, double azimuthal, double radialRate, double polarRate) {

    /** This plus a multiple of another. */
    public Momentum plus(double factor, Momentum other) {
        return new Momentum(
                energy + factor * other.energy,
                azimuthal + factor * other.azimuthal,
                radialRate + factor * other.radialRate,
                polarRate + factor * other.polarRate);
    }
}
