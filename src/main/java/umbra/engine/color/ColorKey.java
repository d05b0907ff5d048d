package umbra.engine.color;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.numerics.Interval;
import umbra.engine.numerics.Notation;

/** What a picture's colours mean, for a legend. */
public record ColorKey(String title, Interval range, List<Tick> ticks, Paint paint) {
    private static final int MAX_INTERVALS = 4;

    /** A label, with its place from 0 at the start of the range to 1 at its end. */
    public record Tick(double place, String label) {}

    @FunctionalInterface
    public interface Paint {
        /** The light that the screen shows for a value. */
        void color(double value, Rgb into);
    }

    public static ColorKey redshifts(Paint paint) {
        return new ColorKey(
                "Frequency ratio g", new Interval(0.4, 1.6), evenly(List.of("0.4", "0.7", "1", "1.3", "1.6")), paint);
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
                "Temperature as seen (" + unit + ")", new Interval(0, intervals * step * decade), evenly(ticks), paint);
    }

    /** For a colour map that ends at this brightness temperature. Its range is that of the map. */
    public static ColorKey brightness(double hottest, ColorMap map, Stretch stretch) {
        int power = (int) Math.floor(StrictMath.log10(hottest));
        double decade = StrictMath.pow(10, power);
        List<Tick> ticks = new ArrayList<>();
        if (stretch == Stretch.LOG) {
            for (int exponent = power - Stretch.DECADES + 1; exponent <= power; exponent++) {
                ticks.add(
                        new Tick(stretch.place(StrictMath.pow(10, exponent) / hottest), Notation.powerOfTen(exponent)));
            }
        } else {
            double step = hottest < 2.5 * decade ? 0.5 : hottest < 5 * decade ? 1 : 2;
            for (double value = 0; value * decade <= hottest; value += step) {
                ticks.add(new Tick(
                        stretch.place(value * decade / hottest),
                        BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
            }
        }
        String unit = stretch == Stretch.LOG || power == 0 ? "K" : Notation.powerOfTen(power) + " K";
        return new ColorKey("Brightness temperature (" + unit + ")", new Interval(0, 1), ticks, map::color);
    }

    private static List<Tick> evenly(List<String> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(tick -> new Tick((double) tick / (labels.size() - 1), labels.get(tick)))
                .toList();
    }
}
