package umbra.engine.render;

import java.util.Set;
import umbra.engine.spacetime.Units;

/**
 * What is wanted of a render. Without the picture, nothing is shaded and each pixel takes one ray.
 *
 * @param units of the layers
 */
public record Outputs(boolean picture, Set<Layer> layers, Units units) {

    public static final Outputs PICTURE = new Outputs(true, Set.of(), Units.GEOMETRIC);
}
