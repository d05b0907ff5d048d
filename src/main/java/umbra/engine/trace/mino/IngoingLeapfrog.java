package umbra.engine.trace.mino;

import static java.lang.Math.abs;
import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

/**
 * The {@link Leapfrog} of the {@link IngoingChart}, where each lane's radial rate has a denominator of its own, with x′
 * in it. The mean of x′ before and after a kick keeps the step symmetric, which the extrapolation needs.
 */
final class IngoingLeapfrog extends Leapfrog {

    IngoingLeapfrog(RayEquations equations, int runs, boolean integratesTime) {
        super(equations, runs, integratesTime);
    }

    @Override
    protected void moveInRadius(double[] lanes, int lane) {
        double sumX = 0, sumVx = 0, sumGain = 0;
        double errorX = 0, errorVx = 0, errorGain = 0;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            double h = lanes[STEP + lane] * shares[substeps];
            double x = lanes[X + lane];
            double vx = lanes[VX + lane];
            double numerator = 0;
            double denominator = 1;
            double drift = h * 0.5;
            for (int i = 0; i < substeps; i++) {
                x = fma(vx, drift, x);
                drift = h;
                double before = vx;
                vx = fma(RayEquations.force(lanes, lane, x), h, vx);

                double n = IngoingChart.quartic(lanes, N0 + lane, x);
                double d = fma((before + vx) * 0.5, lanes[D_PER_VX + lane], IngoingChart.quartic(lanes, D0 + lane, x));
                numerator = fma(numerator, d, n * denominator);
                denominator *= d;
            }
            x = fma(vx, h * 0.5, x);
            double gain = numerator * h / denominator;

            double weight = weights[substeps];
            sumX = fma(x, weight, sumX);
            sumVx = fma(vx, weight, sumVx);
            sumGain = fma(gain, weight, sumGain);

            double errorWeight = errorWeights[substeps];
            errorX = fma(x, errorWeight, errorX);
            errorVx = fma(vx, errorWeight, errorVx);
            errorGain = fma(gain, errorWeight, errorGain);
        }
        lanes[ERROR + lane] = (abs(errorX) + abs(errorVx)) / (abs(lanes[X + lane]) + abs(lanes[VX + lane]));
        lanes[X + lane] = sumX;
        lanes[VX + lane] = sumVx;
        lanes[GAIN + lane] = sumGain;
        lanes[GAIN_ERROR + lane] = errorGain;
    }
}
