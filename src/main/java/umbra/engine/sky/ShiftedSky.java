package umbra.engine.sky;

import umbra.engine.color.ColorShift;
import umbra.engine.color.Rgb;

/**
 * A sky that knows only its colours, as a camera sees it that shifts its light.
 *
 * @param hdr whether it holds light of any brightness, and not a screen's tones
 */
public record ShiftedSky(Sky sky, boolean hdr) implements Sky {

    @Override
    public boolean needsFootprint() {
        return sky.needsFootprint();
    }

    @Override
    public void shade(SkyFootprint footprint, Rgb into) {
        sky.shade(footprint, into);
        if (hdr) {
            ColorShift.apply(footprint.redshift, into);
        } else {
            ColorShift.applyBelowWhite(footprint.redshift, into);
        }
    }
}
