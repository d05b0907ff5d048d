package umbra.engine.plasma.gas;

import umbra.engine.lanes.Complex;
import umbra.engine.lanes.Value;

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
        Value logEmission,
        Value logAbsorption,
        Value linear,
        Value circular,
        Value conversion,
        Value rotation,
        Complex field) {

    public static GasCoefficients unpolarized(Value logEmission, Value logAbsorption) {
        Value none = Value.ZERO;
        return new GasCoefficients(logEmission, logAbsorption, none, none, none, none, new Complex(Value.ONE, none));
    }
}
