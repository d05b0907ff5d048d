package umbra.engine.plasma.gas;

import umbra.engine.formula.Complex;
import umbra.engine.formula.Expr;

/**
 * What gas does to light in its own frame, in cgs. Emission and absorption are polarised alike, by Kirchhoff's law.
 * They come as logarithms, since they span more than a float does.
 *
 * @param logEmission ln jI
 * @param logAbsorption ln αI
 * @param linear jP/jI, polarised at right angles to the field
 * @param circular jV/jI
 * @param conversion ρP, Faraday conversion
 * @param rotation ρV, Faraday rotation
 * @param field its direction, as {@link LocalPhoton.Pitch#across}
 */
public record GasCoefficients(
        Expr logEmission,
        Expr logAbsorption,
        Expr linear,
        Expr circular,
        Expr conversion,
        Expr rotation,
        Complex field) {

    public static GasCoefficients unpolarized(Expr logEmission, Expr logAbsorption) {
        Expr none = Expr.ZERO;
        return new GasCoefficients(logEmission, logAbsorption, none, none, none, none, new Complex(Expr.ONE, none));
    }
}
