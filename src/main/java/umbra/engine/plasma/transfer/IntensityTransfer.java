package umbra.engine.plasma.transfer;

import java.util.List;
import umbra.engine.formula.Expr;
import umbra.engine.formula.Functions;
import umbra.engine.formula.LaneState;

/** Transfer without polarisation. */
record IntensityTransfer(Expr intensity, Expr transmittance) implements Transfer {

    static IntensityTransfer variables(LaneState state) {
        return new IntensityTransfer(state.variable(), state.variable());
    }

    @Override
    public Transfer through(TransferRates slab, Expr shine) {
        Expr depth = slab.absorption().max(MIN_DEPTH);
        Expr emitted =
                slab.emission().mul(shine).mul(Functions.oneMinusExp(depth).div(depth));
        return new IntensityTransfer(
                intensity.add(transmittance.mul(emitted)),
                transmittance.mul(depth.neg().exp()));
    }

    @Override
    public List<Expr> stokes() {
        return List.of(intensity);
    }

    @Override
    public List<Expr> parts() {
        return List.of(intensity, transmittance);
    }

    @Override
    public List<Expr> unitParts() {
        return List.of(transmittance);
    }

    @Override
    public void crossSurface(float[] state, int offset, double[] light, double passed) {
        int at = offset + transmittance.index();
        for (int i = 0; i < light.length; i++) {
            light[i] *= state[at];
        }
        state[at] *= (float) passed;
    }
}
