package umbra.engine.trace.mino.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static umbra.engine.trace.mino.RayPacket.*;
import static umbra.engine.trace.mino.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import umbra.engine.trace.mino.RayEquations;

/** The twin of {@code IngoingLeapfrog}. */
final class VectorIngoingLeapfrog extends VectorLeapfrog {

    VectorIngoingLeapfrog(RayEquations equations, int runs, boolean integratesTime) {
        super(equations, runs, integratesTime);
    }

    @Override
    protected void moveInRadius(double[] lanes, int lane) {
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector sumX = zero, sumVx = zero, sumGain = zero;
        DoubleVector errorX = zero, errorVx = zero, errorGain = zero;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            DoubleVector h = fromArray(SPECIES, lanes, STEP + lane).mul(shares[substeps]);
            DoubleVector x = fromArray(SPECIES, lanes, X + lane);
            DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
            DoubleVector numerator = zero;
            DoubleVector denominator = broadcast(SPECIES, 1.0);
            DoubleVector drift = h.mul(0.5);
            for (int i = 0; i < substeps; i++) {
                x = vx.fma(drift, x);
                drift = h;
                DoubleVector force = x.fma(fromArray(SPECIES, lanes, F3 + lane), fromArray(SPECIES, lanes, F2 + lane));
                force = x.fma(x.fma(force, fromArray(SPECIES, lanes, F1 + lane)), fromArray(SPECIES, lanes, F0 + lane));
                DoubleVector before = vx;
                vx = force.fma(h, vx);

                DoubleVector n = x.fma(fromArray(SPECIES, lanes, N4 + lane), fromArray(SPECIES, lanes, N3 + lane));
                n = x.fma(x.fma(n, fromArray(SPECIES, lanes, N2 + lane)), fromArray(SPECIES, lanes, N1 + lane));
                n = x.fma(n, fromArray(SPECIES, lanes, N0 + lane));
                DoubleVector d = x.fma(fromArray(SPECIES, lanes, D4 + lane), fromArray(SPECIES, lanes, D3 + lane));
                d = x.fma(x.fma(d, fromArray(SPECIES, lanes, D2 + lane)), fromArray(SPECIES, lanes, D1 + lane));
                d = x.fma(d, fromArray(SPECIES, lanes, D0 + lane));
                d = before.add(vx).mul(0.5).fma(fromArray(SPECIES, lanes, D_PER_VX + lane), d);
                numerator = numerator.fma(d, n.mul(denominator));
                denominator = denominator.mul(d);
            }
            x = vx.fma(h.mul(0.5), x);
            DoubleVector gain = numerator.mul(h).div(denominator);

            DoubleVector weight = broadcast(SPECIES, weights[substeps]);
            sumX = x.fma(weight, sumX);
            sumVx = vx.fma(weight, sumVx);
            sumGain = gain.fma(weight, sumGain);

            DoubleVector errorWeight = broadcast(SPECIES, errorWeights[substeps]);
            errorX = x.fma(errorWeight, errorX);
            errorVx = vx.fma(errorWeight, errorVx);
            errorGain = gain.fma(errorWeight, errorGain);
        }
        DoubleVector size = fromArray(SPECIES, lanes, X + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, VX + lane).abs());
        errorX.abs().add(errorVx.abs()).div(size).intoArray(lanes, ERROR + lane);
        sumX.intoArray(lanes, X + lane);
        sumVx.intoArray(lanes, VX + lane);
        sumGain.intoArray(lanes, GAIN + lane);
        errorGain.intoArray(lanes, GAIN_ERROR + lane);
    }
}
