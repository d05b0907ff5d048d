package umbra.engine.trace;

import static java.lang.Math.abs;
import static umbra.engine.numerics.Arithmetic.fma;
import static umbra.engine.trace.Lanes.*;

import java.util.Arrays;

/** Steps one ray at a time. It does the vector stepper's operations in the same order, and so gives the same bits. */
final class ScalarStepper implements Stepper {

    @Override
    public void step(double[] lanes, int count, Shared shared) {
        Arrays.fill(lanes, NEXT_X, ERROR, 0);
        for (int substeps = 1; substeps <= shared.extrapolation().runs(); substeps++) {
            for (int lane = 0; lane < count; lane++) {
                leapfrog(lanes, lane, substeps, shared);
            }
        }
        for (int lane = 0; lane < count; lane++) {
            weighErrors(lanes, lane);
        }
    }

    private static void leapfrog(double[] lanes, int lane, int substeps, Shared shared) {
        double h = lanes[STEP + lane] * (1.0 / substeps);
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

            double force =
                    fma(x, fma(x, fma(x, lanes[F3 + lane], lanes[F2 + lane]), lanes[F1 + lane]), lanes[F0 + lane]);
            double u2 = u * u;
            double pull = fma(u2, pullPerU2, pullAtEquator);
            vx = fma(force, h, vx);
            vu = fma(u, pull + hb, vu);
            vp = fma(p, pull, vp);
            vq = fma(q, pull, vq);
            rates += rate(lanes, lane, x, u2, shared);
        }
        drift = h * 0.5;
        double weight = shared.extrapolation().weight(substeps);
        double errorWeight = shared.extrapolation().errorWeight(substeps);
        add(lanes, NEXT_X + lane, weight, ERROR_X + lane, errorWeight, fma(vx, drift, x));
        add(lanes, NEXT_U + lane, weight, ERROR_U + lane, errorWeight, fma(vu, drift, u));
        add(lanes, NEXT_P + lane, weight, ERROR_P + lane, errorWeight, fma(vp, drift, p));
        add(lanes, NEXT_Q + lane, weight, ERROR_Q + lane, errorWeight, fma(vq, drift, q));
        add(lanes, NEXT_VX + lane, weight, ERROR_VX + lane, errorWeight, vx);
        add(lanes, NEXT_GAIN + lane, weight, ERROR_GAIN + lane, errorWeight, rates * h);
        lanes[NEXT_VU + lane] = fma(vu, weight, lanes[NEXT_VU + lane]);
        lanes[NEXT_VP + lane] = fma(vp, weight, lanes[NEXT_VP + lane]);
        lanes[NEXT_VQ + lane] = fma(vq, weight, lanes[NEXT_VQ + lane]);
    }

    /** The integral's rate. Its two fractions share one division. */
    static double rate(double[] lanes, int lane, double x, double u2, Shared shared) {
        double n = fma(x, fma(x, lanes[N4 + lane], lanes[N3 + lane]), lanes[N2 + lane]);
        n = fma(x, fma(x, n, lanes[N1 + lane]), lanes[N0 + lane]);
        double d = fma(x, fma(x, fma(x, fma(x, shared.d4(), shared.d3()), shared.d2()), shared.d1()), shared.d0());
        double g = fma(u2, lanes[G2 + lane], lanes[G0 + lane]);
        double deltaTheta = fma(u2, shared.oblateness(), 1);
        return fma(n, deltaTheta, g * d) / (d * deltaTheta);
    }

    private static void add(double[] lanes, int next, double weight, int error, double errorWeight, double value) {
        lanes[next] = fma(value, weight, lanes[next]);
        lanes[error] = fma(value, errorWeight, lanes[error]);
    }

    private static void weighErrors(double[] lanes, int lane) {
        double radial = (abs(lanes[ERROR_X + lane]) + abs(lanes[ERROR_VX + lane]))
                / (abs(lanes[X + lane]) + abs(lanes[VX + lane]));
        double polar = abs(lanes[ERROR_U + lane]) / (abs(lanes[U + lane]) + abs(lanes[VU + lane]) + Double.MIN_NORMAL);
        double azimuthal = abs(lanes[ERROR_P + lane]) + abs(lanes[ERROR_Q + lane]);
        lanes[ERROR + lane] = fma(abs(lanes[ERROR_GAIN + lane]), lanes[GAIN_WEIGHT + lane], radial + polar + azimuthal);
    }
}
