package umbra.engine.disk;

import umbra.engine.color.BlackbodyTable;
import umbra.engine.color.Rgb;
import umbra.engine.color.ToneCurve;

/**
 * How the disk's temperature and redshift become colour and brightness.
 *
 * @param scale B₀ of {@link Law#WIEN_PEAK}
 */
public record Appearance(Color color, Law law, double scale) {
    public static final Appearance TRUE_TO_LIFE = new Appearance(Color.BLACKBODY, Law.PHYSICAL, 1);

    /** Planck's law at its peak wavelength over T⁵, in SI units, times the 1e-15 of Garnier 2023, §5.2. */
    public static final double WIEN_PEAK_CONSTANT = 4.0957e-21;

    public boolean isTrueToLife() {
        return color == Color.BLACKBODY && law == Law.PHYSICAL;
    }

    /** What brings the disk's light within white. */
    public ToneCurve toneCurve() {
        return isTrueToLife() ? ToneCurve.ROLL_OFF : law == Law.PHYSICAL ? ToneCurve.KEEP_HUE : ToneCurve.CLIP;
    }

    public enum Color {
        /** Of a blackbody at gT. */
        BLACKBODY,
        /** Red below g = 1, white at it and blue above, on the same scale in every picture. */
        REDSHIFT,
        /** One orange. */
        PLAIN;

        /** The colour, with a largest channel of 1, for a shift and the temperature that arrives. */
        public void hue(double g, double kelvin, Rgb into) {
            switch (this) {
                case BLACKBODY -> {
                    BlackbodyTable.color(kelvin, 1, into);
                    into.scale(1 / into.largest());
                }
                case REDSHIFT -> {
                    double fade = g < 1 ? g * g * g : 1 / (g * g * g * g * g);
                    double most = fade * fade * fade;
                    into.set(g < 1 ? 1 : most, fade * Math.sqrt(fade), g < 1 ? most : 1);
                }
                case PLAIN -> into.set(1, 0.3, 0.03);
            }
        }
    }

    public enum Law {
        /** The visible radiance of a blackbody at gT, exposed automatically and tone-mapped. */
        PHYSICAL,
        /** B₀ × {@link #WIEN_PEAK_CONSTANT} × T⁵ × g, clipped. */
        WIEN_PEAK,
        /** g times a ramp from 1 at the inner rim to 0 at the outer, clipped. */
        LINEAR
    }
}
