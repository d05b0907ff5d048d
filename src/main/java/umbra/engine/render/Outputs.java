package umbra.engine.render;

import java.util.Set;
import umbra.engine.display.PixelFormat;
import umbra.engine.spacetime.Units;

/**
 * What is wanted of a render. Without a picture, nothing is shaded and each pixel takes one ray.
 *
 * @param pictures the forms in which the picture is wanted
 * @param units of the layers
 * @param flux whether {@link RenderStats#flux} is wanted, which for a blurred picture takes rays of its own
 */
public record Outputs(Set<PixelFormat> pictures, Set<Layer> layers, Units units, boolean flux) {
    public static final Outputs PICTURE = new Outputs(true, Set.of(), Units.GEOMETRIC);

    /** With or without a picture of 8 bits. */
    public Outputs(boolean picture, Set<Layer> layers, Units units) {
        this(picture ? Set.of(PixelFormat.RGB8) : Set.of(), layers, units, false);
    }

    public static Outputs pictures(Set<PixelFormat> formats) {
        return new Outputs(formats, Set.of(), Units.GEOMETRIC, false);
    }

    public boolean picture() {
        return !pictures.isEmpty();
    }

    public Outputs withFlux() {
        return new Outputs(pictures, layers, units, true);
    }
}
