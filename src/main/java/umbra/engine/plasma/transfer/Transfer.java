package umbra.engine.plasma.transfer;

import java.util.List;
import umbra.engine.formula.Expr;

/**
 * The light that a ray has gathered so far, from the camera inwards, and what the gas that it has passed does to light
 * from farther on.
 */
public interface Transfer {

    /**
     * Thinner slabs are given this optical depth. No float shows the difference, and what a slab emits is then always
     * its source function times what it absorbs.
     */
    double MIN_DEPTH = 1e-9;

    /**
     * The same, one slab further on.
     *
     * @param slab constant rates, multiplied by its length
     * @param shine 1 where its light counts, and 0 where it only absorbs
     */
    Transfer through(TransferRates slab, Expr shine);

    /** I, and then Q, U and V if it is polarised. */
    List<Expr> stokes();

    /** The share of unpolarised light from farther on that reaches the camera. */
    Expr transmittance();

    /** All that it consists of. */
    List<Expr> parts();

    /** The parts that are 1 at the camera. The others are 0 there. */
    List<Expr> unitParts();

    /**
     * For a transfer of variables: lets the light of a surface through to the camera, and dims what lies behind it.
     *
     * @param state a lane's, from the offset on
     * @param light I, Q, U and V. They are replaced by what reaches the camera
     * @param passed the share of the light from behind that the surface lets through
     */
    void crossSurface(float[] state, int offset, double[] light, double passed);
}
