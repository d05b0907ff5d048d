package umbra.engine.numerics;

/**
 * Weierstrass's elliptic function ℘ on the real line: its Laurent series near 0, and the duplication formula beyond
 * (Coquereaux, Grossmann and Lautrup 1990). Invariants with a zero discriminant are allowed.
 */
public final class Weierstrass {

    /** ℘ and ℘′ at one point. */
    public record Value(double p, double slope) {}

    private static final int TERMS = 20;

    private final double g2;
    private final double reach;
    private final double[] series = new double[TERMS];

    public Weierstrass(double g2, double g3) {
        this.g2 = g2;
        reach = 1 / Math.sqrt(Math.max(1e-30, Math.max(Math.sqrt(Math.abs(g2)), StrictMath.cbrt(Math.abs(g3)))));
        // ℘(z) = z⁻² Σ c_k z^2k (DLMF 23.9), kept in powers of z/reach so that no coefficient overflows.
        double reach2 = reach * reach;
        series[0] = 1;
        series[2] = g2 * reach2 * reach2 / 20;
        series[3] = g3 * reach2 * reach2 * reach2 / 28;
        for (int k = 4; k < TERMS; k++) {
            for (int m = 2; m <= k - 2; m++) {
                series[k] += 3 * series[m] * series[k - m] / ((2 * k + 1) * (k - 3));
            }
        }
    }

    /** Up to this distance from 0 the series alone is exact to rounding, and ℘ is close to 1/z². */
    public double seriesRange() {
        return reach;
    }

    /** The value at any z but a pole. */
    public Value at(double z) {
        if (Math.abs(z) > seriesRange()) {
            Value half = at(z / 2);
            double tangent = secondDerivative(half.p) / half.slope;
            double p = tangent * tangent / 4 - 2 * half.p;
            return new Value(p, tangent * (half.p - p) - half.slope);
        }
        double w = (z / reach) * (z / reach);
        double p = 0;
        double slope = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            p = p * w + series[k];
            slope = slope * w + (2 * k - 2) * series[k];
        }
        return new Value(p / (z * z), slope / (z * z * z));
    }

    /** ℘″ where ℘ is {@code p}. */
    public double secondDerivative(double p) {
        return 6 * p * p - g2 / 2;
    }
}
