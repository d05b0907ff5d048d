package umbra.engine.sky;

import umbra.engine.color.ToneCurve;

/**
 * The sky as a picture shows it.
 *
 * @param toneCurve linear unless the sky has light of any brightness
 */
public record Background(Sky sky, ToneCurve toneCurve) {
    public static final Background BLACK = new Background(Sky.BLACK, ToneCurve.LINEAR);
}
