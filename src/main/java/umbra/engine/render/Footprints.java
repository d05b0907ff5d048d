package umbra.engine.render;

import java.util.Arrays;
import umbra.engine.shading.SkyPatch;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayEnds;

/** Tells how much sky each pixel of a tile sees, from where its neighbours' rays ended. */
final class Footprints {

    private final double[] directions = new double[3 * Tile.MOST_RAYS];
    private final boolean[] onSky = new boolean[Tile.MOST_RAYS];
    private int stride;
    private boolean hasApron;

    void survey(Tile tile, RayEnds ends) {
        stride = tile.stride();
        hasApron = tile.apron() > 0;
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            onSky[ray] = ends.fate(ray) == Fate.SKY;
            if (onSky[ray]) {
                ends.direction(ray, directions, 3 * ray);
            }
        }
    }

    /** The patch of a pixel whose centre is on the sky. */
    void patch(int ray, SkyPatch into) {
        into.direction[0] = directions[3 * ray];
        into.direction[1] = directions[3 * ray + 1];
        into.direction[2] = directions[3 * ray + 2];
        if (hasApron) {
            size(ray, into);
        }
    }

    /** Sets only the patch's size. Where too few neighbours are on the sky, that is the whole sky. */
    void size(int ray, SkyPatch into) {
        slope(ray, 1, into.across);
        slope(ray, stride, into.down);
    }

    /** The larger of the differences to two opposite neighbours. Their mean can cancel where the sky winds fast. */
    private void slope(int ray, int offset, double[] into) {
        double before = distance2(ray, ray - offset);
        double after = distance2(ray, ray + offset);
        if (before < 0 && after < 0) {
            Arrays.fill(into, 1);
            into[offset == 1 ? 0 : 1] = -1;
            return;
        }
        int from = 3 * (after >= before ? ray : ray - offset);
        int to = from + 3 * offset;
        into[0] = directions[to] - directions[from];
        into[1] = directions[to + 1] - directions[from + 1];
        into[2] = directions[to + 2] - directions[from + 2];
    }

    /** −1 unless both rays are on the sky. */
    private double distance2(int ray, int other) {
        if (!onSky[ray] || !onSky[other]) {
            return -1;
        }
        double x = directions[3 * ray] - directions[3 * other];
        double y = directions[3 * ray + 1] - directions[3 * other + 1];
        double z = directions[3 * ray + 2] - directions[3 * other + 2];
        return x * x + y * y + z * z;
    }
}
