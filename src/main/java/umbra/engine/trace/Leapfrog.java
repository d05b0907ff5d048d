package umbra.engine.trace;

import static java.lang.Math.abs;
import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.Lanes.*;

/**
 * The tracer's inner loop. It takes one step of each ray: leapfrog in 1, 2, 3, … substeps, extrapolated to substeps of
 * length zero (Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.14).
 */
public class Leapfrog extends Pass {

    private final RayEquations equations;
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

    /** For a black hole without Λ, ψ′ is just (N2 + N4 x²)/(1 − 2x + d4 x²) + G0, which takes a third of the work. */
    protected final boolean shortRate;

    /** The result has the order 2 × runs. */
    public Leapfrog(RayEquations equations, int runs, boolean integratesTime) {
        shortRate = !integratesTime && equations.lambda == 0 && equations.shift == 0;
        this.equations = equations;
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
        double sumX = 0, sumU = 0, sumP = 0, sumQ = 0, sumVx = 0, sumVu = 0, sumVp = 0, sumVq = 0, sumGain = 0;
        double errorX = 0, errorU = 0, errorP = 0, errorQ = 0, errorVx = 0, errorGain = 0;
        for (int substeps = 1; substeps < weights.length; substeps++) {
            double h = lanes[STEP + lane] * shares[substeps];
            double x = lanes[X + lane];
            double u = lanes[U + lane];
            double p = lanes[P + lane];
            double q = lanes[Q + lane];
            double vx = lanes[VX + lane];
            double vu = lanes[VU + lane];
            double vp = lanes[VP + lane];
            double vq = lanes[VQ + lane];
            double hb = h * lanes[B + lane];
            double pullAtEquator = -(h * lanes[K + lane]);
            double pullPerU2 = hb * -2;
            double rates = 0;
            double drift = h * 0.5;
            for (int i = 0; i < substeps; i++) {
                x = fma(vx, drift, x);
                u = fma(vu, drift, u);
                p = fma(vp, drift, p);
                q = fma(vq, drift, q);
                drift = h;

                double u2 = u * u;
                double pull = fma(u2, pullPerU2, pullAtEquator);
                vx = fma(RayEquations.force(lanes, lane, x), h, vx);
                vu = fma(u, pull + hb, vu);
                vp = fma(p, pull, vp);
                vq = fma(q, pull, vq);
                if (shortRate) {
                    double n = fma(x * x, lanes[N4 + lane], lanes[N2 + lane]);
                    rates += n / fma(x, fma(x, d4, d3), d2) + lanes[G0 + lane];
                } else {
                    rates += equations.rate(lanes, lane, x, u2);
                }
            }
            drift = h * 0.5;
            x = fma(vx, drift, x);
            u = fma(vu, drift, u);
            p = fma(vp, drift, p);
            q = fma(vq, drift, q);
            double gain = rates * h;

            double weight = weights[substeps];
            sumX = fma(x, weight, sumX);
            sumU = fma(u, weight, sumU);
            sumP = fma(p, weight, sumP);
            sumQ = fma(q, weight, sumQ);
            sumVx = fma(vx, weight, sumVx);
            sumVu = fma(vu, weight, sumVu);
            sumVp = fma(vp, weight, sumVp);
            sumVq = fma(vq, weight, sumVq);
            sumGain = fma(gain, weight, sumGain);

            double errorWeight = errorWeights[substeps];
            errorX = fma(x, errorWeight, errorX);
            errorU = fma(u, errorWeight, errorU);
            errorP = fma(p, errorWeight, errorP);
            errorQ = fma(q, errorWeight, errorQ);
            errorVx = fma(vx, errorWeight, errorVx);
            errorGain = fma(gain, errorWeight, errorGain);
        }
        double radial = (abs(errorX) + abs(errorVx)) / (abs(lanes[X + lane]) + abs(lanes[VX + lane]));
        double polar = abs(errorU) / (abs(lanes[U + lane]) + abs(lanes[VU + lane]) + Double.MIN_NORMAL);
        double azimuthal = abs(errorP) + abs(errorQ);
        lanes[ERROR + lane] = fma(abs(errorGain), lanes[GAIN_WEIGHT + lane], radial + polar + azimuthal);
        lanes[X + lane] = sumX;
        lanes[U + lane] = sumU;
        lanes[P + lane] = sumP;
        lanes[Q + lane] = sumQ;
        lanes[VX + lane] = sumVx;
        lanes[VU + lane] = sumVu;
        lanes[VP + lane] = sumVp;
        lanes[VQ + lane] = sumVq;
        lanes[GAIN + lane] = sumGain;
        lanes[INTEGRAL + lane] += sumGain;
        lanes[LAST_STEP + lane] = lanes[STEP + lane];
        lanes[ELAPSED + lane] += lanes[STEP + lane];
    }
}
