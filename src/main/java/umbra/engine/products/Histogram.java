package umbra.engine.products;

import umbra.engine.numerics.Interval;

/** Flux in equal bins of g. What lies beyond either end counts to the bin at that end. */
final class Histogram {
    private final Interval range;
    private final double[] bins;

    Histogram(Interval range, int count) {
        this.range = range;
        bins = new double[count];
    }

    /** Shares out exactly the flux of a triangle, across which g is linear between these values at its corners. */
    void addTriangle(double flux, double g1, double g2, double g3) {
        double low = position(Math.min(g1, Math.min(g2, g3)));
        double high = position(Math.max(g1, Math.max(g2, g3)));
        double middle = position(Math.max(Math.min(g1, g2), Math.min(Math.max(g1, g2), g3)));
        int last = bin(high);
        double given = 0;
        for (int bin = bin(low); bin < last; bin++) {
            double edge = bin + 1;
            double below = edge <= middle && low < middle
                    ? (edge - low) * (edge - low) / ((middle - low) * (high - low))
                    : 1 - (high - edge) * (high - edge) / ((high - middle) * (high - low));
            bins[bin] += flux * (below - given);
            given = below;
        }
        bins[last] += flux * (1 - given);
    }

    void add(Histogram other) {
        for (int i = 0; i < bins.length; i++) {
            bins[i] += other.bins[i];
        }
    }

    /** The flux per unit of g, with an area of 1. */
    double[] density() {
        double total = 0;
        for (double flux : bins) {
            total += flux;
        }
        double[] density = new double[bins.length];
        for (int i = 0; i < bins.length; i++) {
            density[i] = bins[i] / total * bins.length / (range.max() - range.min());
        }
        return density;
    }

    private double position(double g) {
        return (g - range.min()) / (range.max() - range.min()) * bins.length;
    }

    private int bin(double position) {
        return Math.max(0, Math.min(bins.length - 1, (int) position));
    }
}
