package umbra.web.validation;

import java.util.stream.Stream;

/** The numbers that a field takes. An end that does not exist is infinite. */
public record Range(double low, boolean lowExcluded, double high, boolean highExcluded) {
    public static Range of(Field field) {
        boolean lowExcluded = !Double.isNaN(field.above());
        boolean highExcluded = !Double.isNaN(field.below());
        double low = lowExcluded ? field.above() : field.min();
        double high = highExcluded ? field.below() : field.max();
        return new Range(
                Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low,
                lowExcluded,
                Double.isNaN(high) ? Double.POSITIVE_INFINITY : high,
                highExcluded);
    }

    /** Whether the field says anything of its range, if only that it has no end. */
    public static boolean isDeclared(Field field) {
        return Stream.of(field.min(), field.max(), field.above(), field.below()).anyMatch(bound -> !bound.isNaN());
    }

    public boolean contains(double value) {
        return (lowExcluded ? value > low : value >= low) && (highExcluded ? value < high : value <= high);
    }

    /** Such as "a number from 0 to 180" or "a whole number above 0". */
    public String describe(boolean whole) {
        String noun = whole ? "a whole number " : "a number ";
        String lower = (lowExcluded ? "above " : "of at least ") + Words.number(low);
        if (Double.isInfinite(high)) {
            return Double.isFinite(low) ? noun + lower : whole ? "any whole number" : "any finite number";
        }
        if (Double.isInfinite(low)) {
            return noun + (highExcluded ? "below " : "of at most ") + Words.number(high);
        }
        if (!lowExcluded && !highExcluded) {
            return noun + "from " + Words.number(low) + " to " + Words.number(high);
        }
        return noun + lower + (highExcluded ? " and below " : " and at most ") + Words.number(high);
    }
}
