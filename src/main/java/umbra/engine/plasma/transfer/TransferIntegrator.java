package umbra.engine.plasma.transfer;

import umbra.engine.formula.Expr;
import umbra.engine.formula.LaneState;

/**
 * Carries the light over a step, from the rates at its start, middle and end. It is the commutator-free Magnus method
 * of order 4 (Blanes and Moan 2006, Appl. Numer. Math. 56, 1519): two slabs of constant gas, which together weigh the
 * samples as Simpson's rule does.
 *
 * @param transfer the variables that hold the light
 * @param start those that hold the rates at the last sample that was kept
 * @param depth the one that holds the optical depth
 */
public record TransferIntegrator(LaneState state, Transfer transfer, TransferRates start, Expr depth) {

    /** A ray ends where no more than this share of the light from farther on would reach the camera. */
    private static final double OPAQUE = StrictMath.exp(-20.5);

    public static TransferIntegrator variables(LaneState state, boolean polarized) {
        Transfer transfer = polarized ? StokesTransfer.variables(state) : IntensityTransfer.variables(state);
        return new TransferIntegrator(state, transfer, TransferRates.variables(state, polarized), state.variable());
    }

    /**
     * A step from the last sample that was kept.
     *
     * @param shine 1 where the gas's light counts, and 0 where it only absorbs
     * @param kink positive if the gas is not smooth within the step
     */
    public Step step(TransferRates middle, TransferRates end, Expr length, Expr shine, Expr kink) {
        return new Step(middle, end, length, shine, kink);
    }

    /** A step that is tried, and kept if its error is small enough. */
    public final class Step {
        private final TransferRates end;
        private final Transfer after;
        private final Expr depthAfter;
        private final Expr error;

        private Step(TransferRates middle, TransferRates end, Expr length, Expr shine, Expr kink) {
            this.end = end;
            Expr third = length.mul(1. / 3);
            TransferRates near = middle.add(0.75, start).add(-0.25, end).mul(third);
            TransferRates far = middle.add(0.75, end).add(-0.25, start).mul(third);
            after = transfer.through(physical(near), shine).through(physical(far), shine);
            depthAfter = depth.add(near.absorption()).add(far.absorption());
            TransferRates bend = start.add(1, end).add(-2, middle).mul(length);
            // It is 0 unless a float has overflowed. Then it is NaN, and no step with such an error is kept.
            Expr overflow = after.stokes().get(0).sub(after.stokes().get(0));
            error = new StepError(near.add(1, far), far.add(-1, near), bend, kink)
                    .relativeTo(transfer, depthAfter, shine)
                    .add(overflow);
        }

        /** Where the gas grows steeply, the negative weight can outweigh the others. The step's error shows that. */
        private static TransferRates physical(TransferRates slab) {
            return new TransferRates(
                    slab.emission().max(0), slab.absorption(), slab.polarizedEmission(), slab.faraday());
        }

        /** As a share of the picture's mean brightness, or of this ray's if it is brighter. */
        public Expr error() {
            return error;
        }

        /** Positive if no light from beyond the step matters. */
        public Expr endsOpaque() {
            return after.transmittance().mulAdd(-1, OPAQUE);
        }

        /** Keeps the step in the lanes where it is accepted. Outside the gas only its last sample is kept. */
        public void commit(Expr accepted, Expr inGas) {
            Expr lit = accepted.min(inGas);
            for (int part = 0; part < after.parts().size(); part++) {
                state.setIf(lit, transfer.parts().get(part), after.parts().get(part));
            }
            state.setIf(lit, depth, depthAfter);
            int rates = transfer.stokes().size() > 1 ? start.parts().size() : 2;
            for (int part = 0; part < rates; part++) {
                state.setIf(accepted, start.parts().get(part), end.parts().get(part));
            }
        }
    }
}
