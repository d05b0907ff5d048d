package umbra.engine.trace.mino.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;
import static umbra.engine.trace.mino.RayPacket.*;
import static umbra.engine.trace.mino.simd.VectorPasses.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;
import umbra.engine.trace.mino.FarPole;
import umbra.engine.trace.mino.RayEquations;
import umbra.engine.trace.mino.StepPlanner;
import umbra.engine.trace.mino.SurfacePredictor;

/** The twin of {@link StepPlanner}. */
final class VectorStepPlanner extends StepPlanner {

    VectorStepPlanner(RayEquations equations, @Nullable FarPole pole) {
        super(equations, pole);
    }

    @Override
    protected int width() {
        return SPECIES.length();
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        if (pole != null) {
            limit(lanes, lane, pole);
        }
        aim(lanes, lane, pole == null ? NATURAL_STEP : STRIDE);
    }

    private static void limit(double[] lanes, int lane, FarPole pole) {
        double real = pole.real();
        double imaginarySquared = pole.imaginarySquared();
        double perApproach = pole.perApproach();
        double perRetreat = pole.perRetreat();
        DoubleVector x = fromArray(SPECIES, lanes, X + lane);
        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector step = fromArray(SPECIES, lanes, NATURAL_STEP + lane);
        DoubleVector force = x.fma(fromArray(SPECIES, lanes, F3 + lane), fromArray(SPECIES, lanes, F2 + lane));
        force = x.fma(x.fma(force, fromArray(SPECIES, lanes, F1 + lane)), fromArray(SPECIES, lanes, F0 + lane));
        DoubleVector distance =
                x.sub(real).mul(x.sub(real)).add(imaginarySquared).sqrt();
        DoubleVector approach = vx.blend(vx.add(force.mul(0.5).mul(step)), force.compare(LT, 0.0))
                .mul(-perApproach);
        DoubleVector retreat = vx.mul(perRetreat);
        DoubleVector speed = retreat.blend(approach, approach.compare(GT, retreat));
        step.blend(distance.div(speed), step.mul(speed).compare(GT, distance)).intoArray(lanes, STRIDE + lane);
    }

    private void aim(double[] lanes, int lane, int strideField) {
        DoubleVector x = fromArray(SPECIES, lanes, X + lane);
        DoubleVector vx = fromArray(SPECIES, lanes, VX + lane);
        DoubleVector stride = fromArray(SPECIES, lanes, strideField + lane);
        stride.intoArray(lanes, STRIDE + lane);
        VectorMask<Double> farFromCentre = vx.compare(GT, 0.0)
                .and(x.compare(GT, skyX))
                .and(x.neg().add(centreX).compare(GT, stride.mul(vx).mul(2.0)));
        DoubleVector toEnd = fromArray(SPECIES, lanes, TO_END + lane).blend(SurfacePredictor.NEVER, farFromCentre);
        toEnd.intoArray(lanes, TO_END + lane);

        DoubleVector toEquator = fromArray(SPECIES, lanes, TO_EQUATOR + lane);
        DoubleVector ahead = vx.fma(fromArray(SPECIES, lanes, NATURAL_STEP + lane), x);
        VectorMask<Double> mayMeetDisk = fromArray(SPECIES, lanes, REACHES_DISK + lane)
                .compare(GT, 0.0)
                .and(x.compare(GE, outerRimX).or(ahead.compare(GE, outerRimX)));
        DoubleVector target = toEnd.blend(toEquator, mayMeetDisk.and(toEquator.compare(LT, toEnd)));
        stride.blend(target.mul(0.5), target.compare(LT, stride.mul(2.0)))
                .blend(target, target.compare(LE, stride))
                .intoArray(lanes, STEP + lane);
    }
}
