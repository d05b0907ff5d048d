package umbra.benchmark;

import java.util.List;

/** The order statistics that benchmarks report. */
final class Percentiles {

    private Percentiles() {}

    static double median(List<Double> values) {
        return at(values, 0.5);
    }

    /** The value that this share of all lie below. */
    static double at(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) (share * values.size()));
    }
}
