package umbra.engine.plasma.transfer;

import umbra.engine.formula.Expr;

/**
 * Estimates a step's error from its three samples, without solving it twice. All rates are multiplied by its length.
 *
 * @param total their integrals over the step
 * @param slope their far slab less their near one, which is a third of their change
 * @param bend their second differences
 * @param kink positive if they are not smooth within the step
 */
record StepError(TransferRates total, TransferRates slope, TransferRates bend, Expr kink) {

    private static final double TINY = 1e-30;

    /** About how much of the light that passes a step is polarised. */
    private static final double POLARIZED_SHARE = 0.2;

    /** An error in the depth is mostly offset by a like one in the emission, and dims only what lies behind. */
    private static final double ABSORPTION_SHARE = 0.3;

    /** Simpson's error at a kink, as a share of the second difference. */
    private static final double KINK_ERROR = 0.04;

    /** A step that turns the polarisation by more radians than this is held to a relative error in that angle. */
    private static final double MANY_RADIANS = 30;

    /** As a share of the picture's mean brightness, which is 1, plus the ray's own. */
    Expr relativeTo(Transfer before, Expr depthAfter, Expr shine) {
        Expr emission = total.emission().add(TINY);
        Expr absorption = total.absorption().add(TINY);
        Expr faraday = total.faraday().size();
        Expr polarizedSlope = slope.polarizedEmission().size();
        Expr mixing = mixing(absorption.add(faraday));

        Expr sourceSlope = slope.emission()
                .sub(emission.mul(slope.absorption().div(absorption)))
                .abs();
        Expr emitted = quadrature(
                        emission,
                        slope.emission().abs().max(polarizedSlope),
                        bend.emission().abs().max(bend.polarizedEmission().size()))
                .add(sourceSlope.mul(mixing(absorption)))
                .add(polarizedSlope.mul(mixing));

        Expr perFaraday = faraday.add(TINY).reciprocal();
        Expr axisSlope = total.faraday().mul(perFaraday).cross(slope.faraday()).size();
        Expr turned = quadrature(
                        faraday.add(bend.faraday().size()).add(TINY),
                        slope.faraday().size(),
                        bend.faraday().size())
                .div(faraday.mulAdd(1 / MANY_RADIANS, 1))
                .add(axisSlope.mul(mixing));

        Expr absorbed = quadrature(
                absorption, slope.absorption().abs(), bend.absorption().abs());
        return emitted.mul(shine)
                .div(before.stokes().get(0).add(1))
                .add(turned.mul(POLARIZED_SHARE))
                .mul(before.transmittance())
                .add(absorbed.mul(ABSORPTION_SHARE).div(depthAfter.add(1)));
    }

    /** Simpson's error is the fourth difference over 2880. That is guessed from the first two, as for a Gaussian. */
    private Expr quadrature(Expr total, Expr slope, Expr bend) {
        Expr perTotal = total.reciprocal();
        Expr roughness =
                slope.mul(perTotal).square().mul(7).add(bend.mul(perTotal).mul(10));
        return total.mul(roughness.square().mul(1. / 2880)).add(bend.mul(kink.ifPositive(KINK_ERROR, 0)));
    }

    /** The error of two slabs for each unit of slope, in gas that absorbs or turns by x: x³/960, and 1/x for large x. */
    private static Expr mixing(Expr x) {
        Expr cube = x.min(1e3).square().mul(x.min(1e3));
        return cube.div(cube.mul(x).add(960));
    }
}
