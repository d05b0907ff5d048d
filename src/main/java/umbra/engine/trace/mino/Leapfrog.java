package umbra.engine.trace.mino;

import static java.lang.Math.abs;
import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.mino.RayPacket.*;

/**
 * The tracer's inner loop. It takes one step of each ray: leapfrog in 1, 2, 3, … substeps, extrapolated to substeps of
 * length zero (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.14).
 *
 * <p>The radial and the angular motion do not depend on each other. Taken one after the other, each fits in the
 * processor's registers. A run sums its rates as one fraction, and so divides only once.
 */
public class Leapfrog extends Pass {

    protected final double d0;
    protected final double d1;
    protected final double d2;
    protected final double d3;
    protected final double d4;
    protected final double oblateness;

    // By a run's number of substeps: their share of the step, and the run's weight in the result and in its error.
    protected final double[] shares;
    protected final double[] weights;
    protected final double[] errorWeights;

    /** Without Λ or without spin, the angular part of ψ′ is just G0. */
    protected final boolean steadyAngularRate;

    /** With a horizon and without Λ, N and D of ψ′ are both x² times a quadratic. */
    protected final boolean quadraticRate;

    /** The result has the order 2 × runs. */
    public Leapfrog(RayEquations equations, int runs, boolean integratesTime) {
        steadyAngularRate = !integratesTime && equations.oblateness == 0;
        quadraticRate = !integratesTime && equations.lambda == 0 && equations.shift == 0;
        d0 = equations.d0;
        d1 = equations.d1;
        d2 = equations.d2;
        d3 = equations.d3;
        d4 = equations.d4;
        oblateness = equations.oblateness;
        shares = new double[runs + 1];
        weights = new double[runs + 1];
        errorWeights = new double[runs + 1];
        for (int substeps = 1; substeps <= runs; substeps++) {
            shares[substeps] = 1.0 / substeps;
            weights[substeps] = lagrangeWeight(substeps, 1, runs);
            // The error is the difference that the coarsest run makes.
            errorWeights[substeps] = weights[substeps] - (substeps == 1 ? 0 : lagrangeWeight(substeps, 2, runs));
        }
    }

    /** The run's Lagrange polynomial in h², among the runs from first to last, at h = 0. */
    private static double lagrangeWeight(int run, int first, int last) {
        double weight = 1;
        for (int other = first; other <= last; other++) {
            if (other != run) {
                weight *= (double) (run * run) / (run * run - other * other);
            }
        }
        return weight;
    }

    @Override
    protected void apply(double[] lanes, int lane) {
        for (int field = X; field < LAST_X; field += FIELD) {
            lanes[field + EARLIER + lane] = lanes[field + lane];
        }
        moveInRadius(lanes, lane);
        if (steadyAngularRate) {
            lanes[GAIN + lane] = fma(lanes[G0 + lane], lanes[STEP + lane], lanes[GAIN + lane]);
        } else {
            gainInAngle(lanes, lane);
        }
        moveInAngle(lanes, lane);
        lanes[INTEGRAL + lane] += lanes[GAIN + lane];
        lanes[LAST_STEP + lane] = lanes[STEP + lane];
        lanes[ELAPSED + lane] += lanes[STEP + lane];
    }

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
                vx = fma(RayEquations.force(lanes, lane, x), h, vx);

                double n = fma(x, fma(x, lanes[N4 + lane], lanes[N3 + lane]), lanes[N2 + lane]);
                double d = fma(x, fma(x, d4, d3), d2);
                if (!quadraticRate) {
                    n = fma(x, fma(x, n, lanes[N1 + lane]), lanes[N0 + lane]);
                    d = fma(x, fma(x, d, d1), d0);
                }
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

    /** It follows u by itself, so that the many rays with a steady rate do not pay for it. */
    private void gainInAngle(double[] lanes, int lane) {
        double sumGain = lanes[GAIN + lane];
        double errorGain = lanes[GAIN_ERROR + lane];
        for (int substeps = 1; substeps < weights.length; substeps++) {
            double h = lanes[STEP + lane] * shares[substeps];
            double u = lanes[U + lane];
            double vu = lanes[VU + lane];
            double pullAtEquator = h * (lanes[B + lane] - lanes[K + lane]);
            double pullPerU2 = h * lanes[B + lane] * -2;
            double numerator = 0;
            double denominator = 1;
            double drift = h * 0.5;
            for (int i = 0; i < substeps; i++) {
                u = fma(vu, drift, u);
                drift = h;
                double u2 = u * u;
                vu = fma(u, fma(u2, pullPerU2, pullAtEquator), vu);

                double deltaTheta = fma(u2, oblateness, 1);
                double g = fma(u2, lanes[G2 + lane], lanes[G0 + lane]);
                numerator = fma(numerator, deltaTheta, g * denominator);
                denominator *= deltaTheta;
            }
            double gain = numerator * h / denominator;
            sumGain = fma(gain, weights[substeps], sumGain);
            errorGain = fma(gain, errorWeights[substeps], errorGain);
        }
        lanes[GAIN + lane] = sumGain;
        lanes[GAIN_ERROR + lane] = errorGain;
    }

    private void moveInAngle(double[] lanes, int lane) {
        double sumU = 0, sumP = 0, sumQ = 0, sumVu = 0, sumVp = 0, sumVq = 0;
        double errorU = 0, errorP = 0, errorQ = 0;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            double h = lanes[STEP + lane] * shares[substeps];
            double u = lanes[U + lane];
            double p = lanes[P + lane];
            double q = lanes[Q + lane];
            double vu = lanes[VU + lane];
            double vp = lanes[VP + lane];
            double vq = lanes[VQ + lane];
            double hb = h * lanes[B + lane];
            double pullAtEquator = -(h * lanes[K + lane]);
            double pullPerU2 = hb * -2;
            double drift = h * 0.5;
            for (int i = 0; i < substeps; i++) {
                u = fma(vu, drift, u);
                p = fma(vp, drift, p);
                q = fma(vq, drift, q);
                drift = h;

                double pull = fma(u * u, pullPerU2, pullAtEquator);
                vu = fma(u, pull + hb, vu);
                vp = fma(p, pull, vp);
                vq = fma(q, pull, vq);
            }
            drift = h * 0.5;
            u = fma(vu, drift, u);
            p = fma(vp, drift, p);
            q = fma(vq, drift, q);

            double weight = weights[substeps];
            sumU = fma(u, weight, sumU);
            sumP = fma(p, weight, sumP);
            sumQ = fma(q, weight, sumQ);
            sumVu = fma(vu, weight, sumVu);
            sumVp = fma(vp, weight, sumVp);
            sumVq = fma(vq, weight, sumVq);

            double errorWeight = errorWeights[substeps];
            errorU = fma(u, errorWeight, errorU);
            errorP = fma(p, errorWeight, errorP);
            errorQ = fma(q, errorWeight, errorQ);
        }
        double polar = abs(errorU) / (abs(lanes[U + lane]) + abs(lanes[VU + lane]) + Double.MIN_NORMAL);
        double error = lanes[ERROR + lane] + polar + (abs(errorP) + abs(errorQ));
        lanes[ERROR + lane] = fma(abs(lanes[GAIN_ERROR + lane]), lanes[GAIN_WEIGHT + lane], error);
        lanes[U + lane] = sumU;
        lanes[P + lane] = sumP;
        lanes[Q + lane] = sumQ;
        lanes[VU + lane] = sumVu;
        lanes[VP + lane] = sumVp;
        lanes[VQ + lane] = sumVq;
    }
}
