package umbra.formats.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.numerics.Notation;

/**
 * The range, label and ticks of one side of a panel.
 *
 * @param unit empty for a pure number
 */
public record Axis(String quantity, String unit, double min, double max, boolean logarithmic) {

    record Tick(double value, String label) {}

    private static final double NARROW = 1e-3;

    /** A range with no width is widened. */
    public static Axis linear(String quantity, String unit, double min, double max) {
        return new Axis(quantity, unit, min, max > min ? max : min + Math.max(1, Math.abs(min)), false);
    }

    /** The whole decades that hold two positive values. */
    public static Axis log(String quantity, String unit, double min, double max) {
        double low = Math.floor(StrictMath.log10(min));
        double high = Math.max(low + 1, Math.ceil(StrictMath.log10(max)));
        return new Axis(quantity, unit, StrictMath.pow(10, low), StrictMath.pow(10, high), true);
    }

    /** Where a value lies, with 0 and 1 at the ends. */
    double share(double value) {
        return logarithmic ? StrictMath.log(value / min) / StrictMath.log(max / min) : (value - min) / (max - min);
    }

    /** Such as "r (M)" or "x (10¹² m)". */
    String label() {
        BigDecimal origin = origin();
        if (origin.signum() != 0) {
            return from(origin).label();
        }
        String scaled = (commonExponent() == 0 ? unit : Notation.powerOfTen(commonExponent()) + " " + unit).strip();
        return scaled.isEmpty() ? quantity : quantity + " (" + scaled + ")";
    }

    /** At round values, and no more than about {@code most} of them. */
    List<Tick> ticks(int most) {
        List<Tick> ticks = new ArrayList<>();
        if (logarithmic) {
            int low = (int) Math.round(StrictMath.log10(min));
            int high = (int) Math.round(StrictMath.log10(max));
            int stride = (high - low + most - 1) / most;
            for (int exponent = low; exponent <= high; exponent++) {
                if (exponent % stride == 0) {
                    ticks.add(new Tick(StrictMath.pow(10, exponent), Notation.powerOfTen(exponent)));
                }
            }
            return ticks;
        }
        BigDecimal origin = origin();
        if (origin.signum() != 0) {
            return from(origin).ticks(most).stream()
                    .map(tick -> new Tick(tick.value + origin.doubleValue(), tick.label))
                    .toList();
        }
        double least = (max - min) / most;
        int exponent = (int) Math.floor(StrictMath.log10(least));
        double leading = least / StrictMath.pow(10, exponent);
        int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        double step = digit * StrictMath.pow(10, exponent);
        for (long i = (long) Math.ceil(min / step - 1e-9); i <= max / step + 1e-9 && ticks.size() <= most; i++) {
            BigDecimal shown = BigDecimal.valueOf(i * digit).scaleByPowerOfTen(exponent - commonExponent());
            ticks.add(new Tick(
                    i * step, shown.stripTrailingZeros().toPlainString().replace('-', '−')));
        }
        return ticks;
    }

    /** A range that is narrow for its distance from 0 counts its ticks from a round value, to keep them short. */
    private BigDecimal origin() {
        if (logarithmic || max - min > NARROW * Math.abs(min)) {
            return BigDecimal.ZERO;
        }
        int decimals = -(int) Math.ceil(StrictMath.log10(max - min));
        return new BigDecimal((min + max) / 2)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private Axis from(BigDecimal origin) {
        String shifted =
                quantity + (origin.signum() > 0 ? " − " : " + ") + origin.abs().toPlainString();
        return linear(shifted, unit, min - origin.doubleValue(), max - origin.doubleValue());
    }

    /** The power of ten that goes into the label, to keep the ticks short. */
    private int commonExponent() {
        int exponent = (int) Math.floor(StrictMath.log10(Math.max(Math.abs(min), Math.abs(max))));
        return logarithmic || (exponent >= -2 && exponent <= 3) ? 0 : 3 * Math.floorDiv(exponent, 3);
    }
}
