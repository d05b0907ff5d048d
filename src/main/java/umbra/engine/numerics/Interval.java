package umbra.engine.numerics;

/** The numbers between two ends. {@code max} may be infinite. */
public record Interval(double min, double max) {

    /** Whether the value lies strictly between the ends. */
    public boolean contains(double value) {
        return value > min && value < max;
    }

    public boolean isBounded() {
        return Double.isFinite(max);
    }

    /** The point at the given fraction of the way from {@code min} to {@code max}. */
    public double at(double fraction) {
        return min + fraction * (max - min);
    }
}
