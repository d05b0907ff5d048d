package umbra.engine.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of a positive number, interpolated between 64 or more points an octave. The bits of a double already are such a
 * scale, so a look-up takes no logarithm. Outside its range the table gives its first or last value.
 */
public final class LogTable {

    private final int fractionBits;
    private final double perFraction;

    private final long firstBits;
    private final long lastOffset;
    private final float[] values;

    public LogTable(double min, double max, DoubleUnaryOperator function) {
        this(min, max, 64, function);
    }

    /** @param pointsPerOctave a power of two */
    public LogTable(double min, double max, int pointsPerOctave, DoubleUnaryOperator function) {
        fractionBits = 52 - Integer.numberOfTrailingZeros(pointsPerOctave);
        perFraction = 1.0 / (1L << fractionBits);
        firstBits = Double.doubleToRawLongBits(min) >> fractionBits << fractionBits;
        lastOffset = Double.doubleToRawLongBits(max) - firstBits;
        values = new float[(int) (lastOffset >> fractionBits) + 2];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) function.applyAsDouble(Double.longBitsToDouble(firstBits + ((long) i << fractionBits)));
        }
    }

    public double at(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long offset = bits < firstBits ? 0 : Math.min(bits - firstBits, lastOffset);
        int index = (int) (offset >> fractionBits);
        double fraction = (offset & ((1L << fractionBits) - 1)) * perFraction;
        return values[index] + fraction * (values[index + 1] - values[index]);
    }
}
