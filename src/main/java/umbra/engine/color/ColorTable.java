package umbra.engine.color;

import java.util.function.DoubleFunction;
import umbra.engine.numerics.LogTable;

/** A colour as a function of a positive number. */
public record ColorTable(LogTable red, LogTable green, LogTable blue) {

    public static ColorTable of(double min, double max, DoubleFunction<Rgb> color) {
        return new ColorTable(
                new LogTable(min, max, x -> color.apply(x).red),
                new LogTable(min, max, x -> color.apply(x).green),
                new LogTable(min, max, x -> color.apply(x).blue));
    }

    public void at(double x, Rgb into) {
        into.set(red.at(x), green.at(x), blue.at(x));
    }
}
