package umbra.engine.color;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.numerics.Interval;

/**
 * What a picture's colours mean, for a legend.
 *
 * @param ticks labels at equal intervals, from one end of the range to the other
 */
public record ColorKey(String title, Interval range, List<String> ticks, Paint paint) {
    private static final int MAX_INTERVALS = 4;

    @FunctionalInterface
    public interface Paint {
        /** The light that the screen shows for a value. */
        void color(double value, Rgb into);
    }

    public static ColorKey redshifts(Paint paint) {
        return new ColorKey(
                "Frequency ratio g", new Interval(0.4, 1.6), List.of("0.4", "0.7", "1", "1.3", "1.6"), paint);
    }

    /** From 0 to a round temperature that is at least the given one. */
    public static ColorKey kelvins(double hottest, Paint paint) {
        int power = (int) Math.floor(StrictMath.log10(hottest / MAX_INTERVALS));
        double decade = StrictMath.pow(10, power);
        int step = IntStream.of(1, 2, 3, 5, 10)
                .filter(each -> MAX_INTERVALS * each * decade >= hottest)
                .findFirst()
                .orElse(10);
        int intervals = (int) Math.ceil(hottest / (step * decade));
        // Long numbers would run into each other, so their power of ten goes into the title.
        int factored = power >= -2 && hottest < 50_000 ? 0 : 3 * Math.floorDiv(power, 3);
        String unit = factored == 0 ? "K" : factored == 3 ? "1000 K" : "1e" + factored + " K";
        List<String> ticks = IntStream.rangeClosed(0, intervals)
                .mapToObj(tick -> BigDecimal.valueOf((long) tick * step)
                        .scaleByPowerOfTen(power - factored)
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
        return new ColorKey(
                "Temperature as seen (" + unit + ")", new Interval(0, intervals * step * decade), ticks, paint);
    }
}
