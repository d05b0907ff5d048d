package umbra.engine.sampling;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where in a pixel its rays go: a lattice in which no two share a row or a column, so that a nearly straight edge meets
 * as many levels of cover as there are rays. Ray 0 is the centre.
 */
final class SamplePattern {

    private static final Map<Integer, SamplePattern> BY_COUNT = new ConcurrentHashMap<>();

    private final int count;
    private final double[] acrosses;
    private final double[] downs;

    static SamplePattern of(int count) {
        return BY_COUNT.computeIfAbsent(count, SamplePattern::new);
    }

    private SamplePattern(int count) {
        this.count = count;
        int best = 1;
        for (int candidate = 2; candidate < count; candidate++) {
            best = closestPair(candidate) > closestPair(best) ? candidate : best;
        }
        acrosses = new double[count];
        downs = new double[count];
        for (int sample = 0; sample < count; sample++) {
            acrosses[sample] = (0.5 + (double) sample / count) % 1;
            downs[sample] = (0.5 + (double) (sample * best % count) / count) % 1;
        }
    }

    /** The squared distance between the closest two rays, or 0 if two share a row. */
    private int closestPair(int candidate) {
        int closest = Integer.MAX_VALUE;
        for (int i = 1; i < count; i++) {
            int across = Math.min(i, count - i);
            int down = Math.min(i * candidate % count, count - i * candidate % count);
            closest = Math.min(closest, down == 0 ? 0 : across * across + down * down);
        }
        return closest;
    }

    int count() {
        return count;
    }

    /** From 0 at the pixel's left edge to 1 at its right. */
    double across(int sample) {
        return acrosses[sample];
    }

    /** From 0 at the pixel's top edge to 1 at its bottom. */
    double down(int sample) {
        return downs[sample];
    }
}
