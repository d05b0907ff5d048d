package umbra.engine.plasma.transfer;

import java.util.List;
import umbra.engine.lanes.Functions;
import umbra.engine.lanes.LaneState;
import umbra.engine.lanes.Value;

/** Transfer without polarisation. */
record IntensityTransfer(Value intensity, Value transmittance) implements Transfer {

    static IntensityTransfer variables(LaneState state) {
        return new IntensityTransfer(state.variable(), state.variable());
    }

    @Override
    public Transfer through(TransferRates slab, Value shine) {
        Value depth = slab.absorption().max(MIN_DEPTH);
        Value emitted =
                slab.emission().mul(shine).mul(Functions.oneMinusExp(depth).div(depth));
        return new IntensityTransfer(
                intensity.add(transmittance.mul(emitted)),
                transmittance.mul(depth.neg().exp()));
    }

    @Override
    public List<Value> stokes() {
        return List.of(intensity);
    }

    @Override
    public List<Value> parts() {
        return List.of(intensity, transmittance);
    }

    @Override
    public List<Value> unitParts() {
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
