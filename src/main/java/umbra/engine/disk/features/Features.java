package umbra.engine.disk.features;

import java.util.List;

/**
 * What moves on a disk, and when the camera looks at it.
 *
 * @param time coordinate time at the camera
 */
public record Features(List<Feature> all, double time) {

    public static final Features NONE = new Features(List.of(), 0);

    public boolean isEmpty() {
        return all.isEmpty();
    }
}
