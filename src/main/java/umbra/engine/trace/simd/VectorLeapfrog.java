package umbra.engine.trace.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static umbra.engine.trace.Lanes.*;
import static umbra.engine.trace.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import umbra.engine.trace.Leapfrog;
import umbra.engine.trace.RayEquations;

/** The twin of {@link Leapfrog}. */
final class VectorLeapfrog extends Leapfrog {

    VectorLeapfrog(RayEquations equations, int runs, boolean integratesTime) {
        super(equations, runs, integratesTime);
    }

    @Override
    protected int width() {
        return SPECIES.length();
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        for (int field = X; field < LAST_X; field += FIELD) {
            fromArray(SPECIES, lanes, field + lane).intoArray(lanes, field + EARLIER + lane);
        }
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector sumX = zero, sumU = zero, sumP = zero, sumQ = zero, sumGain = zero;
        DoubleVector sumVx = zero, sumVu = zero, sumVp = zero, sumVq = zero;
        DoubleVector errorX = zero, errorU = zero, errorP = zero, errorQ = zero, errorVx = zero, errorGain = zero;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            DoubleVector h = fromArray(SPECIES, lanes, STEP + lane).mul(shares[substeps]);
            DoubleVector x = fromArray(SPECIES, lanes, X + lane);
            DoubleVector u = fromArray(SPECIES, lanes, U + lane);
            DoubleVector p = fromArray(SPECIES, lanes, P + lane);
            DoubleVector q = fromArray(SPECIES, lanes, Q + lane);
            DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
            DoubleVector vu = fromArray(SPECIES, lanes, VU + lane);
            DoubleVector vp = fromArray(SPECIES, lanes, VP + lane);
            DoubleVector vq = fromArray(SPECIES, lanes, VQ + lane);
            DoubleVector hb = h.mul(fromArray(SPECIES, lanes, B + lane));
            DoubleVector pullAtEquator =
                    h.mul(fromArray(SPECIES, lanes, K + lane)).neg();
            DoubleVector pullPerU2 = hb.mul(-2.0);
            DoubleVector rates = zero;
            DoubleVector drift = h.mul(0.5);
            for (int i = 0; i < substeps; i++) {
                x = vx.fma(drift, x);
                u = vu.fma(drift, u);
                p = vp.fma(drift, p);
                q = vq.fma(drift, q);
                drift = h;

                DoubleVector force = x.fma(fromArray(SPECIES, lanes, F3 + lane), fromArray(SPECIES, lanes, F2 + lane));
                force = x.fma(x.fma(force, fromArray(SPECIES, lanes, F1 + lane)), fromArray(SPECIES, lanes, F0 + lane));
                DoubleVector u2 = u.mul(u);
                DoubleVector pull = u2.fma(pullPerU2, pullAtEquator);
                vx = force.fma(h, vx);
                vu = u.fma(pull.add(hb), vu);
                vp = p.fma(pull, vp);
                vq = q.fma(pull, vq);

                DoubleVector n2 = fromArray(SPECIES, lanes, N2 + lane);
                DoubleVector n4 = fromArray(SPECIES, lanes, N4 + lane);
                DoubleVector g0 = fromArray(SPECIES, lanes, G0 + lane);
                DoubleVector d = x.fma(x.fma(broadcast(SPECIES, d4), broadcast(SPECIES, d3)), broadcast(SPECIES, d2));
                if (shortRate) {
                    rates = rates.add(x.mul(x).fma(n4, n2).div(d).add(g0));
                } else {
                    DoubleVector n = x.fma(x.fma(n4, fromArray(SPECIES, lanes, N3 + lane)), n2);
                    n = x.fma(x.fma(n, fromArray(SPECIES, lanes, N1 + lane)), fromArray(SPECIES, lanes, N0 + lane));
                    d = x.fma(x.fma(d, broadcast(SPECIES, d1)), broadcast(SPECIES, d0));
                    DoubleVector g = u2.fma(fromArray(SPECIES, lanes, G2 + lane), g0);
                    DoubleVector deltaTheta = u2.fma(broadcast(SPECIES, oblateness), broadcast(SPECIES, 1.0));
                    rates = rates.add(n.fma(deltaTheta, g.mul(d)).div(d.mul(deltaTheta)));
                }
            }
            drift = h.mul(0.5);
            x = vx.fma(drift, x);
            u = vu.fma(drift, u);
            p = vp.fma(drift, p);
            q = vq.fma(drift, q);
            DoubleVector gain = rates.mul(h);

            DoubleVector weight = broadcast(SPECIES, weights[substeps]);
            sumX = x.fma(weight, sumX);
            sumU = u.fma(weight, sumU);
            sumP = p.fma(weight, sumP);
            sumQ = q.fma(weight, sumQ);
            sumVx = vx.fma(weight, sumVx);
            sumVu = vu.fma(weight, sumVu);
            sumVp = vp.fma(weight, sumVp);
            sumVq = vq.fma(weight, sumVq);
            sumGain = gain.fma(weight, sumGain);

            DoubleVector errorWeight = broadcast(SPECIES, errorWeights[substeps]);
            errorX = x.fma(errorWeight, errorX);
            errorU = u.fma(errorWeight, errorU);
            errorP = p.fma(errorWeight, errorP);
            errorQ = q.fma(errorWeight, errorQ);
            errorVx = vx.fma(errorWeight, errorVx);
            errorGain = gain.fma(errorWeight, errorGain);
        }
        DoubleVector radialSize = fromArray(SPECIES, lanes, X + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, VX + lane).abs());
        DoubleVector polarSize = fromArray(SPECIES, lanes, U + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, VU + lane).abs());
        DoubleVector radial = errorX.abs().add(errorVx.abs()).div(radialSize);
        DoubleVector polar = errorU.abs().div(polarSize.add(Double.MIN_NORMAL));
        DoubleVector error = radial.add(polar).add(errorP.abs().add(errorQ.abs()));
        errorGain
                .abs()
                .fma(fromArray(SPECIES, lanes, GAIN_WEIGHT + lane), error)
                .intoArray(lanes, ERROR + lane);
        sumX.intoArray(lanes, X + lane);
        sumU.intoArray(lanes, U + lane);
        sumP.intoArray(lanes, P + lane);
        sumQ.intoArray(lanes, Q + lane);
        sumVx.intoArray(lanes, VX + lane);
        sumVu.intoArray(lanes, VU + lane);
        sumVp.intoArray(lanes, VP + lane);
        sumVq.intoArray(lanes, VQ + lane);
        sumGain.intoArray(lanes, GAIN + lane);
        fromArray(SPECIES, lanes, INTEGRAL + lane).add(sumGain).intoArray(lanes, INTEGRAL + lane);
        DoubleVector step = fromArray(SPECIES, lanes, STEP + lane);
        step.intoArray(lanes, LAST_STEP + lane);
        fromArray(SPECIES, lanes, ELAPSED + lane).add(step).intoArray(lanes, ELAPSED + lane);
    }
}
