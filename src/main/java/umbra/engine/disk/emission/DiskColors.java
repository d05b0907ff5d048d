package umbra.engine.disk.emission;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.ColorKey;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Appearance;
import umbra.engine.numerics.LogTable;

/** Turns the gas's temperature and redshift into exposed linear light. Any thread may ask. */
final class DiskColors {
    /** Keeps sums of light within a float. */
    private static final double BRIGHTEST = 1e30;

    private final Appearance appearance;
    private final double gain;
    private final double hottestSeen;
    private final LogTable luminance;

    // The colour of a blackbody at that luminance, all by the temperature that arrives.
    private final LogTable red;
    private final LogTable green;
    private final LogTable blue;

    /** The stops are on top of the exposure. */
    DiskColors(Appearance appearance, Exposure exposure, double stops) {
        this.appearance = appearance;
        gain = StrictMath.pow(2, stops);
        hottestSeen = exposure.hottestSeen();
        luminance = exposure.luminanceByTemperature(gain);
        red = channel(exposure, color -> color.red);
        green = channel(exposure, color -> color.green);
        blue = channel(exposure, color -> color.blue);
    }

    private LogTable channel(Exposure exposure, ToDoubleFunction<Rgb> channel) {
        Rgb color = new Rgb();
        return exposure.table(kelvin -> {
            BlackbodyTable.color(kelvin, luminance.at(kelvin), color);
            return channel.applyAsDouble(color);
        });
    }

    /** A blackbody at T arrives as a blackbody at gT, with all its beaming and dimming. */
    void blackbody(double kelvinSeen, Rgb into) {
        into.set(red.at(kelvinSeen), green.at(kelvinSeen), blue.at(kelvinSeen));
    }

    /** For a false colour, or one of the paper's laws. The ramp is that of {@link Appearance.Law#LINEAR}. */
    void stylised(double g, double emitted, double ramp, Rgb into) {
        double fifthPower = emitted * emitted * emitted * emitted * emitted;
        double brightness = switch (appearance.law()) {
            case PHYSICAL -> luminance.at(g * emitted);
            case WIEN_PEAK -> gain * appearance.scale() * Appearance.WIEN_PEAK_CONSTANT * fifthPower * g;
            case LINEAR -> gain * g * Math.max(0, ramp);
        };
        appearance.color().hue(g, g * emitted, into);
        into.scale(Math.min(brightness, BRIGHTEST));
    }

    /** What the colours mean, or null if they mean nothing. */
    @Nullable
    ColorKey key(ToneCurve toneCurve) {
        return switch (appearance.color()) {
            case PLAIN -> null;
            case REDSHIFT -> ColorKey.redshifts((g, into) -> Appearance.Color.REDSHIFT.hue(g, 0, into));
            case BLACKBODY ->
                ColorKey.kelvins(hottestSeen, (kelvin, into) -> {
                    if (appearance.isTrueToLife()) {
                        blackbody(kelvin, into);
                        toneCurve.apply(into);
                    } else {
                        // The paper's laws take more than the temperature that arrives, so this is only the hue.
                        Appearance.Color.BLACKBODY.hue(1, kelvin, into);
                    }
                });
        };
    }
}
