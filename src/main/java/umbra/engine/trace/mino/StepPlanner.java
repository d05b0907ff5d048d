package umbra.engine.trace.mino;

import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

import org.jspecify.annotations.Nullable;

/** Sets each ray's next step: as long as accuracy allows, but aimed at the next surface of its {@link SurfacePredictor}. */
public class StepPlanner extends Pass {

    protected final @Nullable FarPole pole;
    protected final double skyX;
    protected final double outerRimX;
    protected final double centreX;

    public StepPlanner(RayEquations equations, @Nullable FarPole pole) {
        this.pole = pole;
        skyX = equations.skyX;
        outerRimX = equations.outerRimX;
        centreX = equations.centreX;
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        double x = lanes[X + lane];
        double vx = lanes[VX + lane];
        double natural = lanes[NATURAL_STEP + lane];
        double stride = pole == null ? natural : pole.limit(natural, x, vx, RayEquations.force(lanes, lane, x));
        lanes[STRIDE + lane] = stride;
        // The prediction for the centre holds only near it.
        if (vx > 0 && x > skyX && centreX - x > stride * vx * 2) {
            lanes[TO_END + lane] = SurfacePredictor.NEVER;
        }
        aim(lanes, lane);
    }

    final void aim(double[] lanes, int lane) {
        double x = lanes[X + lane];
        double stride = lanes[STRIDE + lane];
        double toEquator = lanes[TO_EQUATOR + lane];
        double toEnd = lanes[TO_END + lane];
        // A guess, which the HitController checks afterwards.
        boolean mayMeetDisk = lanes[REACHES_DISK + lane] != 0
                && (x >= outerRimX || fma(lanes[VX + lane], lanes[NATURAL_STEP + lane], x) >= outerRimX);
        double target = mayMeetDisk && toEquator < toEnd ? toEquator : toEnd;
        // Two equal steps are more exact than a long one and a short one.
        lanes[STEP + lane] = target <= stride ? target : target < 2 * stride ? 0.5 * target : stride;
    }
}
