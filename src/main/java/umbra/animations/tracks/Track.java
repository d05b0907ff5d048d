package umbra.animations.tracks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import umbra.animations.tracks.Keyframes.Curve;
import umbra.animations.tracks.Keyframes.Scale;

/** The values that one number takes, from a film's first frame to its last. */
public record Track(AnimatedParameter parameter, Keyframes keys) {

    public List<Double> values() {
        return keys.values();
    }

    /** A frame that falls on a key gets exactly its value. */
    public double at(int frame, int frames) {
        int spans = Math.max(1, frames - 1);
        List<Double> places = keys.at();
        if (places == null) {
            long place = (long) frame * (values().size() - 1);
            return after((int) (place / spans), (double) (place % spans) / spans);
        }
        double place = (double) frame / spans;
        int found = Collections.binarySearch(places, place, Comparator.comparingDouble(Math::abs));
        if (found >= 0 || places.size() == 1) {
            return values().get(Math.max(0, found));
        }
        int key = -found - 2;
        return after(key, (place - places.get(key)) / width(key));
    }

    /** The value at a share of the way from a key to the next. It never leaves the range of the two. */
    private double after(int key, double along) {
        double from = values().get(key);
        if (along == 0) {
            return from;
        }
        double to = values().get(key + 1);
        double share = keys.curve() == null || keys.curve() == Curve.LINEAR ? along : cubic(key, along);
        double step = rise(key);
        double value = keys.scale() == Scale.LOG
                ? StrictMath.exp(StrictMath.log(from) + step * share)
                : Double.isFinite(step) ? from + step * share : (1 - share) * from + share * to;
        return Math.max(Math.min(from, to), Math.min(value, Math.max(from, to)));
    }

    /** Hermite's cubic from 0 to 1. */
    private double cubic(int span, double t) {
        return t * t * (3 - 2 * t) + t * (1 - t) * ((1 - t) * slope(span, -1) - t * slope(span, 1));
    }

    /**
     * The slope at the start (side -1) or the end (side 1) of a span, over its mean slope. From 0 to 3 the cubic is
     * monotone. These are the slopes of PCHIP: Fritsch and Butland 1984 within, and a parabola's at the track's ends.
     */
    private double slope(int span, int side) {
        boolean inner = isSpan(span + side);
        if (!inner && keys.curve() == Curve.EASE) {
            return 0;
        }
        int other = inner ? span + side : span - side;
        if (!isSpan(other)) {
            return 1;
        }
        double weight = width(span) / (width(span) + width(other));
        double ratio = rise(other) / rise(span) * (width(span) / width(other));
        double slope = inner ? (ratio > 0 ? 3 / (2 - weight + (1 + weight) / ratio) : 0) : 1 + weight * (1 - ratio);
        return slope > 0 ? Math.min(slope, 3) : 0;
    }

    private boolean isSpan(int span) {
        return span >= 0 && span < values().size() - 1;
    }

    private double width(int span) {
        List<Double> places = keys.at();
        return places == null ? 1 : places.get(span + 1) - places.get(span);
    }

    private double rise(int span) {
        double from = values().get(span);
        double to = values().get(span + 1);
        return keys.scale() == Scale.LOG ? StrictMath.log(to) - StrictMath.log(from) : to - from;
    }

    public boolean moves() {
        return values().stream().distinct().count() > 1;
    }

    /** Its place in an animation request. */
    public String pointer() {
        return "/tracks/" + parameter.name();
    }
}
