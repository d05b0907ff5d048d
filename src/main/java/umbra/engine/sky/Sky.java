package umbra.engine.sky;

import umbra.engine.color.Rgb;

/** What lies on the sky sphere. */
@FunctionalInterface
public interface Sky {

    Sky BLACK = (patch, into) -> into.set(0, 0, 0);

    /** The mean light over the patch, with 1 as white. Any thread may ask. */
    void shade(SkyFootprint patch, Rgb into);

    /** Whether it needs the patch's size even when each pixel has only one ray. */
    default boolean needsFootprint() {
        return false;
    }
}
