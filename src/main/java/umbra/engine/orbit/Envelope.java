package umbra.engine.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The largest value in each stretch of a series, in fixed memory. Its stretches widen as the series grows. */
public final class Envelope {

    private static final int BINS = 400;

    /** A value, and where it was. */
    public record Peak(double at, double value) {}

    private Peak[] peaks = new Peak[BINS];
    private double width;

    /** Takes a straight piece of the series, which ends above 0. Pieces need not come in order. */
    public void add(Peak from, Peak to) {
        add(to.at, to.value);
        for (double at = to.at - width; width > 0 && at > from.at; at -= width) {
            add(at, from.value + (to.value - from.value) * (at - from.at) / (to.at - from.at));
        }
    }

    private void add(double at, double value) {
        if (!(at > 0)) {
            return;
        }
        if (width == 0) {
            width = Math.max(at / BINS, Double.MIN_NORMAL);
        }
        while (at / width >= BINS) {
            List<Peak> old = peaks();
            width *= 2;
            peaks = new Peak[BINS];
            old.forEach(peak -> add(peak.at, peak.value));
        }
        int bin = (int) (at / width);
        if (peaks[bin] == null || value > peaks[bin].value) {
            peaks[bin] = new Peak(at, value);
        }
    }

    /** In order of place. */
    public List<Peak> peaks() {
        return Arrays.stream(peaks).filter(Objects::nonNull).toList();
    }
}
