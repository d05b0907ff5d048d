package umbra.engine.trace.mino.simd;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static umbra.engine.trace.mino.RayPacket.*;
import static umbra.engine.trace.mino.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import umbra.engine.trace.mino.RayEquations;
import umbra.engine.trace.mino.SurfacePredictor;

/** The twin of {@link SurfacePredictor}. */
final class VectorSurfacePredictor extends SurfacePredictor {

    VectorSurfacePredictor(RayEquations equations) {
        super(equations);
    }

    @Override
    protected int width() {
        return SPECIES.length();
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        toEquator(lanes, lane);
        toEnd(lanes, lane);
    }

    private static void toEquator(double[] lanes, int lane) {
        DoubleVector side = fromArray(SPECIES, lanes, SIDE + lane);
        DoubleVector u = fromArray(SPECIES, lanes, U + lane);
        DoubleVector crossingSpeed = fromArray(SPECIES, lanes, CROSSING_SPEED + lane);
        DoubleVector climb = side.mul(fromArray(SPECIES, lanes, VU + lane));
        DoubleVector omega2 = fromArray(SPECIES, lanes, B + lane)
                .fma(u.mul(1.5).fma(u, broadcast(SPECIES, -1.0)), fromArray(SPECIES, lanes, K + lane));
        DoubleVector gap = side.mul(u);
        DoubleVector speeds = crossingSpeed.sub(climb);

        DoubleVector s = speeds.mul(speeds);
        DoubleVector y = omega2.mul(gap).mul(gap);
        y = y.blend(s.neg(), y.compare(LT, s.neg()));
        DoubleVector s2 = s.mul(945.0).mul(s);
        gap.mul(2.0)
                .mul(y.fma(y.fma(broadcast(SPECIES, 64.0), s.mul(735.0)), s2))
                .div(speeds.mul(y.fma(y.fma(broadcast(SPECIES, 225.0), s.mul(1050.0)), s2)))
                .blend(NEVER, side.compare(EQ, 0.0))
                .blend(NEVER, climb.compare(GT, crossingSpeed.mul(STEEP)))
                .intoArray(lanes, TO_EQUATOR + lane);
    }

    private void toEnd(double[] lanes, int lane) {
        DoubleVector x = fromArray(SPECIES, lanes, X + lane);
        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector f1 = fromArray(SPECIES, lanes, F1 + lane);
        DoubleVector f2 = fromArray(SPECIES, lanes, F2 + lane);
        DoubleVector f3 = fromArray(SPECIES, lanes, F3 + lane);
        VectorMask<Double> inwards =
                x.compare(GE, centreX).or(vx.compare(GT, 0.0).and(x.compare(GT, skyX)));
        DoubleVector target = broadcast(SPECIES, skyX).blend(centreX, inwards);
        DoubleVector gap = x.sub(target).blend(target.sub(x), inwards);

        DoubleVector sum = x.add(target);
        DoubleVector squares = x.fma(x, target.mul(target));
        DoubleVector meanForce = sum.fma(squares.mul(0.25).fma(f3, f1.mul(0.5)), fromArray(SPECIES, lanes, F0 + lane));
        meanForce = x.fma(target, squares).mul(1.0 / 3).fma(f2, meanForce);
        DoubleVector speed2 = target.sub(x).mul(2.0).fma(meanForce, vx.mul(vx));
        DoubleVector omega2 = sum.fma(sum.mul(0.75).fma(f3, f2), f1).neg();
        DoubleVector speeds = vx.abs().add(speed2.sqrt());

        DoubleVector s = speeds.mul(speeds);
        DoubleVector y = omega2.mul(gap).mul(gap);
        y = y.blend(s.neg(), y.compare(LT, s.neg()));
        DoubleVector s2 = s.mul(945.0).mul(s);
        DoubleVector time = gap.mul(2.0)
                .mul(y.fma(y.fma(broadcast(SPECIES, 64.0), s.mul(735.0)), s2))
                .div(speeds.mul(y.fma(y.fma(broadcast(SPECIES, 225.0), s.mul(1050.0)), s2)));
        broadcast(SPECIES, 0.0)
                .blend(NEVER, gap.compare(GT, 0.0))
                .blend(time, speed2.compare(GT, 0.0))
                .intoArray(lanes, TO_END + lane);
    }
}
