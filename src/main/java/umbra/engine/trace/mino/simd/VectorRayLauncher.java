package umbra.engine.trace.mino.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static umbra.engine.trace.mino.RayPacket.*;
import static umbra.engine.trace.mino.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import umbra.engine.trace.mino.RayEquations;
import umbra.engine.trace.mino.RayLauncher;

/** The twin of {@link RayLauncher}. */
final class VectorRayLauncher extends RayLauncher {

    /** 1 or 0. A branch that is taken for the first time would make the JIT start again. */
    private final double inEquator;

    VectorRayLauncher(RayEquations equations) {
        super(equations);
        inEquator = cos == 0 ? 1 : 0;
    }

    @Override
    protected int width() {
        return SPECIES.length();
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        for (Component k : components) {
            setComponent(lanes, lane, k.field(), k.constant(), k.forward(), k.right(), k.up());
        }
        setState(lanes, lane);
        setCoefficients(lanes, lane);
        setCrossing(lanes, lane);
    }

    private static void setComponent(
            double[] lanes, int lane, int field, double constant, double forward, double right, double up) {
        DoubleVector value = fromArray(SPECIES, lanes, FORWARD + lane)
                .fma(broadcast(SPECIES, forward), broadcast(SPECIES, constant));
        value = fromArray(SPECIES, lanes, RIGHT + lane).fma(broadcast(SPECIES, right), value);
        fromArray(SPECIES, lanes, UP + lane).fma(broadcast(SPECIES, up), value).intoArray(lanes, field + lane);
    }

    private void setState(double[] lanes, int lane) {
        DoubleVector j = fromArray(SPECIES, lanes, VQ + lane);
        DoubleVector angularMomentum = j.mul(sin);
        DoubleVector energy = angularMomentum.mul(drag).add(fromArray(SPECIES, lanes, ENERGY + lane));
        DoubleVector thetaRate = fromArray(SPECIES, lanes, VU + lane);
        DoubleVector azimuthalTerm = energy.mul(a * sin).sub(j);
        DoubleVector kappa = thetaRate
                .mul(thetaRate)
                .add(azimuthalTerm.mul(azimuthalTerm).mul(chi2))
                .mul(perDeltaTheta);
        energy.intoArray(lanes, ENERGY + lane);
        angularMomentum.intoArray(lanes, ANGULAR_MOMENTUM + lane);
        kappa.intoArray(lanes, KAPPA + lane);

        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector far = energy.mul(energy).mul(chi2).add(kappa.mul(lambda));
        DoubleVector speed = kappa.add(far.abs().mul(a * a)).add(vx.mul(vx).mul(4.0));
        DoubleVector frequency = broadcast(SPECIES, 1.0).div(speed.sqrt());
        frequency.intoArray(lanes, FREQUENCY + lane);
        broadcast(SPECIES, startX).intoArray(lanes, X + lane);
        vx.mul(frequency).intoArray(lanes, VX + lane);
        broadcast(SPECIES, sin).intoArray(lanes, P + lane);
        thetaRate.mul(frequency).mul(-cos).intoArray(lanes, VP + lane);
        broadcast(SPECIES, 0.0).intoArray(lanes, Q + lane);
        j.mul(frequency).mul(-chi).intoArray(lanes, VQ + lane);
        broadcast(SPECIES, cos).intoArray(lanes, U + lane);
        thetaRate.mul(frequency).mul(sin).intoArray(lanes, VU + lane);
        broadcast(SPECIES, azimuth).intoArray(lanes, INTEGRAL + lane);
        broadcast(SPECIES, 0.0).intoArray(lanes, ELAPSED + lane);
    }

    private void setCoefficients(double[] lanes, int lane) {
        DoubleVector frequency = fromArray(SPECIES, lanes, FREQUENCY + lane);
        DoubleVector e = fromArray(SPECIES, lanes, ENERGY + lane).mul(frequency);
        DoubleVector l = fromArray(SPECIES, lanes, ANGULAR_MOMENTUM + lane).mul(frequency);
        DoubleVector kappa =
                fromArray(SPECIES, lanes, KAPPA + lane).mul(frequency).mul(frequency);
        DoubleVector w = e.mul(a).sub(l).mul(a);

        DoubleVector r4 = e.mul(e).mul(chi2).add(kappa.mul(lambda));
        DoubleVector r2 = e.mul(w).mul(2 * chi2).sub(kappa.mul(deltaR2));
        DoubleVector r1 = kappa.mul(2.0);
        DoubleVector r0 = w.mul(w).mul(chi2).sub(kappa.mul(deltaR0));
        r4.mul(-4 * shift).mul(0.5).intoArray(lanes, F0 + lane);
        r4.mul(6 * shift * shift).add(r2).intoArray(lanes, F1 + lane);
        r4.mul(2 * shift * shift).add(r2).mul(-2 * shift).add(r1).mul(1.5).intoArray(lanes, F2 + lane);
        r4.mul(shift * shift)
                .add(r2)
                .mul(shift)
                .sub(r1)
                .mul(shift)
                .add(r0)
                .mul(2.0)
                .intoArray(lanes, F3 + lane);
        kappa.sub(e.mul(a).sub(l.mul(2.0)).mul(e).mul(chi2 * a)).intoArray(lanes, K + lane);
        r4.mul(a * a).intoArray(lanes, B + lane);

        DoubleVector n2 = e.mul(-chi2 * a);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        zero.intoArray(lanes, N0 + lane);
        zero.intoArray(lanes, N1 + lane);
        n2.intoArray(lanes, N2 + lane);
        n2.mul(-2 * shift).intoArray(lanes, N3 + lane);
        n2.mul(shift * shift).add(w.mul(-chi2 * a)).intoArray(lanes, N4 + lane);
        l.mul(lambda * a).sub(e.mul(chi)).mul(-chi * a).intoArray(lanes, G0 + lane);
        zero.intoArray(lanes, G2 + lane);
    }

    private void setCrossing(double[] lanes, int lane) {
        DoubleVector vu = fromArray(SPECIES, lanes, VU + lane);
        DoubleVector speed2 = fromArray(SPECIES, lanes, B + lane)
                .mul(cos * cos - 1)
                .add(fromArray(SPECIES, lanes, K + lane))
                .mul(cos * cos)
                .add(vu.mul(vu));
        VectorMask<Double> crosses = speed2.compare(GT, IN_THE_PLANE);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        VectorMask<Double> below = vu.mul(inEquator).add(cos).compare(LT, zero);
        zero.blend(broadcast(SPECIES, 1.0).blend(-1.0, below), crosses).intoArray(lanes, SIDE + lane);
        zero.blend(speed2.sqrt(), crosses).intoArray(lanes, CROSSING_SPEED + lane);

        double squares = Math.fma(startX, startX, rimX * rimX);
        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector meanForce = fromArray(SPECIES, lanes, F3 + lane)
                .fma(
                        broadcast(SPECIES, 0.25 * squares),
                        fromArray(SPECIES, lanes, F1 + lane).mul(0.5))
                .fma(broadcast(SPECIES, startX + rimX), fromArray(SPECIES, lanes, F0 + lane));
        meanForce = fromArray(SPECIES, lanes, F2 + lane)
                .fma(broadcast(SPECIES, Math.fma(startX, rimX, squares) * (1.0 / 3)), meanForce);
        DoubleVector speedAtRim2 = meanForce.fma(broadcast(SPECIES, 2 * (rimX - startX)), vx.mul(vx));
        zero.blend(1.0, speedAtRim2.compare(GE, 0.0)).intoArray(lanes, REACHES_DISK + lane);
    }
}
