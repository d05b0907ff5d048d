package umbra.engine.products;

import java.util.ArrayList;
import java.util.List;

/**
 * The disk's light along half a great circle of the observer's sky, from the hole outwards.
 *
 * @param angle its position angle in radians, from the hole's right towards its top
 * @param lostRays how many of its rays the tracer lost
 */
record RadialScan(double angle, List<ImageSegment> segments, int lostRays) {

    /** Segments of one image on neighbouring scans. One without a match is paired with itself, at half the weight. */
    record Pair(ImageSegment one, ImageSegment other) {

        @SuppressWarnings("ReferenceEquality") // A segment is only ever itself.
        boolean isAlone() {
            return one == other;
        }
    }

    double flux() {
        return segments.stream().mapToDouble(ImageSegment::flux).sum();
    }

    /** The highest g for a sign of 1, and minus the lowest for −1. */
    double extreme(int sign) {
        double extreme = Double.NEGATIVE_INFINITY;
        for (ImageSegment segment : segments) {
            for (double g : segment.redshifts()) {
                extreme = Math.max(extreme, sign * g);
            }
        }
        return extreme;
    }

    List<Pair> pairs(RadialScan next) {
        List<Pair> pairs = new ArrayList<>();
        List<ImageSegment> unpaired = new ArrayList<>(next.segments);
        for (ImageSegment segment : segments) {
            ImageSegment like = unpaired.stream()
                    .filter(other -> other.image() == segment.image())
                    .findFirst()
                    .orElse(segment);
            unpaired.remove(like);
            pairs.add(new Pair(segment, like));
        }
        unpaired.forEach(segment -> pairs.add(new Pair(segment, segment)));
        return pairs;
    }
}
