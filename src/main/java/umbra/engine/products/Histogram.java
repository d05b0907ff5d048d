package umbra.engine.products;

import java.util.Arrays;
import java.util.stream.IntStream;
import umbra.engine.numerics.Interval;

/** Flux in equal bins of g, and what lies beyond them. */
final class Histogram {
    private final Interval range;

    /** With one more at each end, for all that lies beyond it. */
    private final double[] bins;

    /** The sum of flux times g. */
    private double moment;

    Histogram(Interval range, int count) {
        this.range = range;
        bins = new double[count + 2];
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
        moment += flux * (g1 + g2 + g3) / 3;
    }

    void add(Histogram other) {
        Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
        moment += other.moment;
    }

    /** Counts what lies beyond either end to the bin at that end. */
    void foldEnds() {
        int last = bins.length - 1;
        bins[1] += bins[0];
        bins[last - 1] += bins[last];
        bins[0] = 0;
        bins[last] = 0;
    }

    /** The flux per unit of g in each bin, for a whole line with an area of 1. */
    double[] density() {
        double scale = (bins.length - 2) / (range.max() - range.min()) / total();
        return Arrays.stream(bins, 1, bins.length - 1).map(flux -> flux * scale).toArray();
    }

    double shareBeyond() {
        return (bins[0] + bins[bins.length - 1]) / total();
    }

    double mean() {
        return moment / total();
    }

    /** With each bin's flux at its middle, as a reader of the bins would find it. */
    double binnedMean() {
        int count = bins.length - 2;
        return IntStream.range(0, count)
                        .mapToDouble(bin -> bins[bin + 1] * range.at((bin + 0.5) / count))
                        .sum()
                / total();
    }

    private double total() {
        return Arrays.stream(bins).sum();
    }

    private double position(double g) {
        return 1 + (g - range.min()) / (range.max() - range.min()) * (bins.length - 2);
    }

    private int bin(double position) {
        return Math.max(0, Math.min(bins.length - 1, (int) position));
    }
}
