package umbra.engine.disk.emission;

import org.jspecify.annotations.Nullable;
import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.ColorKey;
import umbra.engine.color.ColorTable;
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

    /** The colour of a blackbody at that luminance. Both are by the temperature that arrives. */
    private final ColorTable blackbodies;

    /** The stops are on top of the exposure. */
    DiskColors(Appearance appearance, Exposure exposure, double stops) {
        this.appearance = appearance;
        gain = StrictMath.pow(2, stops);
        hottestSeen = exposure.hottestSeen();
        // The temperatures that the exposure tells apart.
        double min = exposure.white() / 1024;
        double max = exposure.white() * 64;
        luminance = new LogTable(min, max, exposure.luminanceByTemperature(gain));
        blackbodies = ColorTable.of(min, max, kelvin -> {
            Rgb color = new Rgb();
            BlackbodyTable.color(kelvin, luminance.at(kelvin), color);
            return color;
        });
    }

    /** A blackbody at T arrives as a blackbody at gT, with all its beaming and dimming. */
    void blackbody(double kelvinSeen, Rgb into) {
        blackbodies.at(kelvinSeen, into);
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
