package umbra.engine.trace;

/** The weights that combine leapfrog runs of 1 to n substeps into a result of order 2n, and into its error. */
public final class Extrapolation {

    private final double[] weights;
    private final double[] errorWeights;

    Extrapolation(int runs) {
        weights = new double[runs + 1];
        errorWeights = new double[runs + 1];
        for (int substeps = 1; substeps <= runs; substeps++) {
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

    public int runs() {
        return weights.length - 1;
    }

    public double weight(int substeps) {
        return weights[substeps];
    }

    public double errorWeight(int substeps) {
        return errorWeights[substeps];
    }
}
