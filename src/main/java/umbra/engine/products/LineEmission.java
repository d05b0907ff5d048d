package umbra.engine.products;

import org.hipparchus.util.FastMath;

/**
 * How the disk's gas shines in a line: as r to the power of minus an index, which may change at a radius.
 *
 * @param breakRadius infinite for one power law
 */
public record LineEmission(double index, double breakRadius, double outerIndex, Limb limb) {

    /** How the intensity depends on the cosine μ to the normal. */
    public enum Limb {
        ISOTROPIC,
        /** 1 + 2.06μ, after Laor 1991. */
        DARKENING,
        /** ln(1 + 1/μ), after Haardt 1993. */
        BRIGHTENING;

        double at(double cosine) {
            return switch (this) {
                case ISOTROPIC -> 1;
                case DARKENING -> 1 + 2.06 * cosine;
                case BRIGHTENING -> FastMath.log1p(1 / Math.max(cosine, 1e-12));
            };
        }
    }

    /** At a radius, relative to another. */
    double emissivity(double radius, double reference) {
        double inner = FastMath.log(Math.min(radius, breakRadius) / Math.min(reference, breakRadius));
        double outer = radius > breakRadius ? FastMath.log(radius / Math.max(reference, breakRadius)) : 0;
        return FastMath.exp(-index * inner - outerIndex * outer);
    }

    /** The larger index in size, but at least 3, for the steps in radius. */
    double steepness() {
        return Math.max(3, Math.max(Math.abs(index), Math.abs(outerIndex)));
    }
}
