package umbra.engine.sky;

import umbra.engine.color.ToneCurve;
import umbra.engine.trace.SkyRedshift;

/**
 * The sky as a picture shows it.
 *
 * @param redshift by which its light is shifted
 * @param gain a factor on its light
 * @param toneCurve linear unless the sky has light of any brightness
 * @param transparent whether the picture has alpha 0 where it shows the sky
 */
public record Background(Sky sky, SkyRedshift redshift, double gain, ToneCurve toneCurve, boolean transparent) {
    public static final Background BLACK = new Background(Sky.BLACK, SkyRedshift.NONE, 1, ToneCurve.LINEAR, false);
}
