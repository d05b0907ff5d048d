package umbra.engine.trace.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static umbra.engine.trace.Lanes.*;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import umbra.engine.trace.Stepper;

/**
 * Steps as many rays at once as a vector holds. The JIT stops inlining ordinary calls early in a method with this much
 * vector code, and a vector that passes through such a call becomes an object on the heap. So there are no helpers
 * here, and the few calls come first.
 */
public final class VectorStepper implements Stepper {

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public VectorStepper() {
        if (SPECIES.length() < 2) {
            throw new UnsupportedOperationException("this processor has no vector registers");
        }
    }

    @Override
    public void step(double[] lanes, int count, Shared shared) {
        Arrays.fill(lanes, NEXT_X, ERROR, 0);
        for (int substeps = 1; substeps <= shared.extrapolation().runs(); substeps++) {
            for (int lane = 0; lane < count; lane += SPECIES.length()) {
                leapfrog(lanes, lane, substeps, shared);
            }
        }
        for (int lane = 0; lane < count; lane += SPECIES.length()) {
            weighErrors(lanes, lane);
        }
    }

    private static void leapfrog(double[] lanes, int lane, int substeps, Shared shared) {
        double d0 = shared.d0();
        double d1 = shared.d1();
        double d2 = shared.d2();
        double d3 = shared.d3();
        double d4 = shared.d4();
        double oblateness = shared.oblateness();
        double runWeight = shared.extrapolation().weight(substeps);
        double runErrorWeight = shared.extrapolation().errorWeight(substeps);

        DoubleVector h = fromArray(SPECIES, lanes, STEP + lane).mul(1.0 / substeps);
        DoubleVector x = fromArray(SPECIES, lanes, X + lane);
        DoubleVector u = fromArray(SPECIES, lanes, U + lane);
        DoubleVector p = fromArray(SPECIES, lanes, P + lane);
        DoubleVector q = fromArray(SPECIES, lanes, Q + lane);
        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector vu = fromArray(SPECIES, lanes, VU + lane);
        DoubleVector vp = fromArray(SPECIES, lanes, VP + lane);
        DoubleVector vq = fromArray(SPECIES, lanes, VQ + lane);
        DoubleVector hb = h.mul(fromArray(SPECIES, lanes, B + lane));
        DoubleVector pullAtEquator = h.mul(fromArray(SPECIES, lanes, K + lane)).neg();
        DoubleVector pullPerU2 = hb.mul(-2);
        DoubleVector rates = DoubleVector.zero(SPECIES);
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

            DoubleVector n = x.fma(
                    x.fma(fromArray(SPECIES, lanes, N4 + lane), fromArray(SPECIES, lanes, N3 + lane)),
                    fromArray(SPECIES, lanes, N2 + lane));
            n = x.fma(x.fma(n, fromArray(SPECIES, lanes, N1 + lane)), fromArray(SPECIES, lanes, N0 + lane));
            DoubleVector d = x.fma(x.fma(broadcast(SPECIES, d4), broadcast(SPECIES, d3)), broadcast(SPECIES, d2));
            d = x.fma(x.fma(d, broadcast(SPECIES, d1)), broadcast(SPECIES, d0));
            DoubleVector g = u2.fma(fromArray(SPECIES, lanes, G2 + lane), fromArray(SPECIES, lanes, G0 + lane));
            DoubleVector deltaTheta = u2.fma(broadcast(SPECIES, oblateness), broadcast(SPECIES, 1.0));
            rates = rates.add(n.fma(deltaTheta, g.mul(d)).div(d.mul(deltaTheta)));
        }
        drift = h.mul(0.5);
        x = vx.fma(drift, x);
        u = vu.fma(drift, u);
        p = vp.fma(drift, p);
        q = vq.fma(drift, q);
        DoubleVector gain = rates.mul(h);

        DoubleVector weight = broadcast(SPECIES, runWeight);
        x.fma(weight, fromArray(SPECIES, lanes, NEXT_X + lane)).intoArray(lanes, NEXT_X + lane);
        u.fma(weight, fromArray(SPECIES, lanes, NEXT_U + lane)).intoArray(lanes, NEXT_U + lane);
        p.fma(weight, fromArray(SPECIES, lanes, NEXT_P + lane)).intoArray(lanes, NEXT_P + lane);
        q.fma(weight, fromArray(SPECIES, lanes, NEXT_Q + lane)).intoArray(lanes, NEXT_Q + lane);
        vx.fma(weight, fromArray(SPECIES, lanes, NEXT_VX + lane)).intoArray(lanes, NEXT_VX + lane);
        vu.fma(weight, fromArray(SPECIES, lanes, NEXT_VU + lane)).intoArray(lanes, NEXT_VU + lane);
        vp.fma(weight, fromArray(SPECIES, lanes, NEXT_VP + lane)).intoArray(lanes, NEXT_VP + lane);
        vq.fma(weight, fromArray(SPECIES, lanes, NEXT_VQ + lane)).intoArray(lanes, NEXT_VQ + lane);
        gain.fma(weight, fromArray(SPECIES, lanes, NEXT_GAIN + lane)).intoArray(lanes, NEXT_GAIN + lane);

        DoubleVector errorWeight = broadcast(SPECIES, runErrorWeight);
        x.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_X + lane)).intoArray(lanes, ERROR_X + lane);
        u.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_U + lane)).intoArray(lanes, ERROR_U + lane);
        p.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_P + lane)).intoArray(lanes, ERROR_P + lane);
        q.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_Q + lane)).intoArray(lanes, ERROR_Q + lane);
        vx.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_VX + lane)).intoArray(lanes, ERROR_VX + lane);
        gain.fma(errorWeight, fromArray(SPECIES, lanes, ERROR_GAIN + lane)).intoArray(lanes, ERROR_GAIN + lane);
    }

    private static void weighErrors(double[] lanes, int lane) {
        DoubleVector radial = fromArray(SPECIES, lanes, ERROR_X + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, ERROR_VX + lane).abs())
                .div(fromArray(SPECIES, lanes, X + lane)
                        .abs()
                        .add(fromArray(SPECIES, lanes, VX + lane).abs()));
        DoubleVector polar = fromArray(SPECIES, lanes, ERROR_U + lane)
                .abs()
                .div(fromArray(SPECIES, lanes, U + lane)
                        .abs()
                        .add(fromArray(SPECIES, lanes, VU + lane).abs())
                        .add(Double.MIN_NORMAL));
        DoubleVector azimuthal = fromArray(SPECIES, lanes, ERROR_P + lane)
                .abs()
                .add(fromArray(SPECIES, lanes, ERROR_Q + lane).abs());
        fromArray(SPECIES, lanes, ERROR_GAIN + lane)
                .abs()
                .fma(
                        fromArray(SPECIES, lanes, GAIN_WEIGHT + lane),
                        radial.add(polar).add(azimuthal))
                .intoArray(lanes, ERROR + lane);
    }
}
