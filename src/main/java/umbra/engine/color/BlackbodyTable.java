package umbra.engine.color;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import umbra.engine.numerics.LogTable;

/** {@link Blackbody} for every temperature, worked out once. */
public final class BlackbodyTable {

    private static final double COLDEST = 64;

    /** Above this the colour no longer changes, and the radiance grows as the temperature. */
    private static final double HOTTEST = 1 << 24;

    private static final LogTable COLDNESS;
    private static final ColorTable COLORS;

    static {
        Map<Double, Blackbody> known = new HashMap<>();
        DoubleFunction<Blackbody> blackbody = t -> known.computeIfAbsent(t, Blackbody::at);
        // In Wien's tail the logarithm goes as −1/T, so times T it is nearly constant and interpolates well.
        COLDNESS = new LogTable(COLDEST, HOTTEST, t -> t * blackbody.apply(t).logLuminance());
        COLORS = ColorTable.of(COLDEST, HOTTEST, t -> blackbody.apply(t).color());
    }

    private BlackbodyTable() {}

    public static double logLuminance(double kelvin) {
        return kelvin > HOTTEST
                ? COLDNESS.at(HOTTEST) / HOTTEST + StrictMath.log(kelvin / HOTTEST)
                : COLDNESS.at(kelvin) / kelvin;
    }

    /** A blackbody at T that has this luminance is seen, with the redshift g, as one at gT. */
    public static void shiftedColor(double kelvin, double g, double luminance, Rgb into) {
        double gain = g == 1 ? 1 : StrictMath.exp(logLuminance(g * kelvin) - logLuminance(kelvin));
        color(g * kelvin, luminance * gain, into);
    }

    /** The colour at the given luminance. */
    public static void color(double kelvin, double luminance, Rgb into) {
        COLORS.at(kelvin, into);
        into.scale(luminance);
    }
}
