package umbra.engine.trace.mino.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static umbra.engine.trace.mino.RayPacket.*;
import static umbra.engine.trace.mino.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import umbra.engine.trace.mino.Leapfrog;
import umbra.engine.trace.mino.RayEquations;

/** The twin of {@link Leapfrog}. */
class VectorLeapfrog extends Leapfrog {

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
        moveInRadius(lanes, lane);
        if (steadyAngularRate) {
            fromArray(SPECIES, lanes, STEP + lane)
                    .fma(fromArray(SPECIES, lanes, G0 + lane), fromArray(SPECIES, lanes, GAIN + lane))
                    .intoArray(lanes, GAIN + lane);
        } else {
            gainInAngle(lanes, lane);
        }
        moveInAngle(lanes, lane);
        fromArray(SPECIES, lanes, INTEGRAL + lane)
                .add(fromArray(SPECIES, lanes, GAIN + lane))
                .intoArray(lanes, INTEGRAL + lane);
        DoubleVector step = fromArray(SPECIES, lanes, STEP + lane);
        step.intoArray(lanes, LAST_STEP + lane);
        fromArray(SPECIES, lanes, ELAPSED + lane).add(step).intoArray(lanes, ELAPSED + lane);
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
                vx = force.fma(h, vx);

                DoubleVector n = x.fma(fromArray(SPECIES, lanes, N4 + lane), fromArray(SPECIES, lanes, N3 + lane));
                n = x.fma(n, fromArray(SPECIES, lanes, N2 + lane));
                DoubleVector d = x.fma(x.fma(broadcast(SPECIES, d4), broadcast(SPECIES, d3)), broadcast(SPECIES, d2));
                if (!quadraticRate) {
                    n = x.fma(x.fma(n, fromArray(SPECIES, lanes, N1 + lane)), fromArray(SPECIES, lanes, N0 + lane));
                    d = x.fma(x.fma(d, broadcast(SPECIES, d1)), broadcast(SPECIES, d0));
                }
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

    private void gainInAngle(double[] lanes, int lane) {
        DoubleVector sumGain = fromArray(SPECIES, lanes, GAIN + lane);
        DoubleVector errorGain = fromArray(SPECIES, lanes, GAIN_ERROR + lane);
        for (int substeps = 1; substeps < weights.length; substeps++) {
            DoubleVector h = fromArray(SPECIES, lanes, STEP + lane).mul(shares[substeps]);
            DoubleVector u = fromArray(SPECIES, lanes, U + lane);
            DoubleVector vu = fromArray(SPECIES, lanes, VU + lane);
            DoubleVector b = fromArray(SPECIES, lanes, B + lane);
            DoubleVector pullAtEquator = h.mul(b.sub(fromArray(SPECIES, lanes, K + lane)));
            DoubleVector pullPerU2 = h.mul(b).mul(-2.0);
            DoubleVector numerator = broadcast(SPECIES, 0.0);
            DoubleVector denominator = broadcast(SPECIES, 1.0);
            DoubleVector drift = h.mul(0.5);
            for (int i = 0; i < substeps; i++) {
                u = vu.fma(drift, u);
                drift = h;
                DoubleVector u2 = u.mul(u);
                vu = u.fma(u2.fma(pullPerU2, pullAtEquator), vu);

                DoubleVector deltaTheta = u2.fma(broadcast(SPECIES, oblateness), broadcast(SPECIES, 1.0));
                DoubleVector g = u2.fma(fromArray(SPECIES, lanes, G2 + lane), fromArray(SPECIES, lanes, G0 + lane));
                numerator = numerator.fma(deltaTheta, g.mul(denominator));
                denominator = denominator.mul(deltaTheta);
            }
            DoubleVector gain = numerator.mul(h).div(denominator);
            sumGain = gain.fma(broadcast(SPECIES, weights[substeps]), sumGain);
            errorGain = gain.fma(broadcast(SPECIES, errorWeights[substeps]), errorGain);
        }
        sumGain.intoArray(lanes, GAIN + lane);
        errorGain.intoArray(lanes, GAIN_ERROR + lane);
    }

    private void moveInAngle(double[] lanes, int lane) {
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector sumU = zero, sumP = zero, sumQ = zero, sumVu = zero, sumVp = zero, sumVq = zero;
        DoubleVector errorU = zero, errorP = zero, errorQ = zero;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            DoubleVector h = fromArray(SPECIES, lanes, STEP + lane).mul(shares[substeps]);
            DoubleVector u = fromArray(SPECIES, lanes, U + lane);
            DoubleVector p = fromArray(SPECIES, lanes, P + lane);
            DoubleVector q = fromArray(SPECIES, lanes, Q + lane);
            DoubleVector vu = fromArray(SPECIES, lanes, VU + lane);
            DoubleVector vp = fromArray(SPECIES, lanes, VP + lane);
            DoubleVector vq = fromArray(SPECIES, lanes, VQ + lane);
            DoubleVector hb = h.mul(fromArray(SPECIES, lanes, B + lane));
            DoubleVector pullAtEquator =
                    h.mul(fromArray(SPECIES, lanes, K + lane)).neg();
            DoubleVector pullPerU2 = hb.mul(-2.0);
            DoubleVector drift = h.mul(0.5);
            for (int i = 0; i < substeps; i++) {
                u = vu.fma(drift, u);
                p = vp.fma(drift, p);
                q = vq.fma(drift, q);
                drift = h;

                DoubleVector pull = u.mul(u).fma(pullPerU2, pullAtEquator);
                vu = u.fma(pull.add(hb), vu);
                vp = p.fma(pull, vp);
                vq = q.fma(pull, vq);
            }
            drift = h.mul(0.5);
            u = vu.fma(drift, u);
            p = vp.fma(drift, p);
            q = vq.fma(drift, q);

            DoubleVector weight = broadcast(SPECIES, weights[substeps]);
            sumU = u.fma(weight, sumU);
            sumP = p.fma(weight, sumP);
            sumQ = q.fma(weight, sumQ);
            sumVu = vu.fma(weight, sumVu);
            sumVp = vp.fma(weight, sumVp);
            sumVq = vq.fma(weight, sumVq);

            DoubleVector errorWeight = broadcast(SPECIES, errorWeights[substeps]);
            errorU = u.fma(errorWeight, errorU);
            errorP = p.fma(errorWeight, errorP);
            errorQ = q.fma(errorWeight, errorQ);
        }
        DoubleVector size = fromArray(SPECIES, lanes, U + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, VU + lane).abs());
        DoubleVector polar = errorU.abs().div(size.add(Double.MIN_NORMAL));
        DoubleVector error = fromArray(SPECIES, lanes, ERROR + lane)
                .add(polar)
                .add(errorP.abs().add(errorQ.abs()));
        fromArray(SPECIES, lanes, GAIN_ERROR + lane)
                .abs()
                .fma(fromArray(SPECIES, lanes, GAIN_WEIGHT + lane), error)
                .intoArray(lanes, ERROR + lane);
        sumU.intoArray(lanes, U + lane);
        sumP.intoArray(lanes, P + lane);
        sumQ.intoArray(lanes, Q + lane);
        sumVu.intoArray(lanes, VU + lane);
        sumVp.intoArray(lanes, VP + lane);
        sumVq.intoArray(lanes, VQ + lane);
    }
}
