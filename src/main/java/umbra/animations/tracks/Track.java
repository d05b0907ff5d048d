package umbra.animations.tracks;

import java.util.List;

/** The values that one number takes, at equal intervals from a film's first frame to its last. */
public record Track(AnimatedParameter parameter, List<Double> values) {

    public double at(int frame, int frames) {
        // In whole numbers, so that a frame that falls on a value gets exactly that.
        long place = (long) frame * (values.size() - 1);
        int spans = Math.max(1, frames - 1);
        double from = values.get((int) (place / spans));
        if (place % spans == 0) {
            return from;
        }
        double to = values.get((int) (place / spans) + 1);
        double along = (double) (place % spans) / spans;
        double step = to - from;
        double value = Double.isFinite(step) ? from + step * along : (1 - along) * from + along * to;
        return Math.max(Math.min(from, to), Math.min(value, Math.max(from, to)));
    }

    public boolean moves() {
        return values.stream().distinct().count() > 1;
    }

    /** Its place in an animation request. */
    public String pointer() {
        return "/tracks/" + parameter.name();
    }
}
