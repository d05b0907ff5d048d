package umbra.engine.disk.features;

import java.util.List;

/**
 * What moves on a disk, and when the camera looks at it.
 *
 * @param filaments the contrast of the {@link Filaments}, or 0 for none
 * @param time coordinate time at the camera
 */
public record Features(List<Feature> all, double filaments, double time) {
    public static final Features NONE = new Features(List.of(), 0, 0);

    /** Filaments cost about as much as this many other features. */
    private static final int FILAMENTS_COST = 3;

    public boolean isEmpty() {
        return all.isEmpty() && filaments == 0;
    }

    /** The work of shading them, in features. */
    public int cost() {
        return all.size() + (filaments > 0 ? FILAMENTS_COST : 0);
    }
}
