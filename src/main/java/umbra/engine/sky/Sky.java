package umbra.engine.sky;

import umbra.engine.color.Rgb;

/** What lies on the sky sphere. */
@FunctionalInterface
public interface Sky {

    Sky BLACK = (footprint, into) -> into.set(0, 0, 0);

    /** The mean light over the footprint, with 1 as white. Any thread may ask. */
    void shade(SkyFootprint footprint, Rgb into);

    /** Whether it needs the footprint's size even when each pixel has only one ray. */
    default boolean needsFootprint() {
        return false;
    }
}
