package umbra.engine.plasma.path;

import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;

/**
 * The spheres that matter to a ray, as values of x = 1/r. They are floats, so that a step can end exactly on one.
 *
 * @param escapeX a ray that moves outwards beyond this never meets the gas again
 * @param captureX nor does one that moves inwards within this
 */
public record GasBounds(float escapeX, float outerX, float innerX, float captureX) {

    /** No ray circles the hole farther out than this, so none that moves outwards there turns back. */
    private static final double BEYOND_PHOTON_ORBITS = 5;

    public static GasBounds of(Spacetime spacetime, Interval radii, double skyRadius) {
        double outer = Math.min(radii.max(), skyRadius);
        // Anti-de Sitter space can turn a ray back from any distance.
        double escape = spacetime.lambda() < 0 ? skyRadius : Math.min(skyRadius, Math.max(outer, BEYOND_PHOTON_ORBITS));
        double horizon = spacetime.eventHorizon().orElseThrow();
        double capture = Math.min(
                radii.min(), new CircularOrbits(spacetime).progradePhotonOrbit().orElse(horizon));
        return new GasBounds(
                (float) (1 / escape), (float) (1 / outer), (float) (1 / radii.min()), (float) (1 / capture));
    }

    /** −1 outside the gas, 0 in it, and 1 within its inner radius. */
    public int zone(float x) {
        return x < outerX ? -1 : x > innerX ? 1 : 0;
    }
}
