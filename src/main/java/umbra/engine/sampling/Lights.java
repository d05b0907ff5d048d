package umbra.engine.sampling;

import java.util.List;
import java.util.stream.Stream;
import umbra.engine.color.ToneCurve;
import umbra.engine.light.LightSource;

/**
 * The sources of light in one frame.
 *
 * @param emitters what shines before the sky, from front to back
 * @param toneCurve by which the steps in their light are judged
 */
public record Lights(List<LightSource> emitters, LightSource sky, ToneCurve toneCurve) {
    /** The emitters, and then the sky. */
    List<LightSource> all() {
        return Stream.concat(emitters.stream(), Stream.of(sky)).toList();
    }
}
