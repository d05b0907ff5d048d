package umbra.engine.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of a positive number, interpolated between 64 points an octave. The bits of a double already are such a
 * scale, so a look-up takes no logarithm. Outside its range the table gives its first or last value.
 */
public final class LogTable {

    private static final int FRACTION_BITS = 52 - 6;
    private static final double PER_FRACTION = 1.0 / (1L << FRACTION_BITS);

    private final long firstBits;
    private final long lastOffset;
    private final float[] values;

    public LogTable(double min, double max, DoubleUnaryOperator function) {
        firstBits = Double.doubleToRawLongBits(min) >> FRACTION_BITS << FRACTION_BITS;
        lastOffset = Double.doubleToRawLongBits(max) - firstBits;
        values = new float[(int) (lastOffset >> FRACTION_BITS) + 2];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    (float) function.applyAsDouble(Double.longBitsToDouble(firstBits + ((long) i << FRACTION_BITS)));
        }
    }

    public double at(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long offset = bits < firstBits ? 0 : Math.min(bits - firstBits, lastOffset);
        int index = (int) (offset >> FRACTION_BITS);
        double fraction = (offset & ((1L << FRACTION_BITS) - 1)) * PER_FRACTION;
        return values[index] + fraction * (values[index + 1] - values[index]);
    }
}
