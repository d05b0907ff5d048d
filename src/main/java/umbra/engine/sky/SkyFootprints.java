package umbra.engine.sky;

import java.util.Arrays;
import umbra.engine.camera.Tile;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Tells how much sky each pixel of a tile sees, from where its neighbours' rays ended. */
final class SkyFootprints {

    private final double[] directions = new double[3 * Tile.MAX_RAYS];
    private final boolean[] onSky = new boolean[Tile.MAX_RAYS];
    private final boolean[] onDisk = new boolean[Tile.MAX_RAYS];

    // The squared distance from a ray's end to that of the next to the right, and below.
    private final double[] toRight = new double[Tile.MAX_RAYS];
    private final double[] toBelow = new double[Tile.MAX_RAYS];
    private int stride;
    private boolean hasApron;

    /** Returns how many of the rays end on the sky. */
    int survey(Tile tile, RayHits hits) {
        stride = tile.stride();
        hasApron = tile.apron() > 0;
        int count = 0;
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            int end = hits.end(ray);
            onSky[ray] = hits.fate(end) == Fate.SKY;
            onDisk[ray] = hits.fate(end) == Fate.DISK;
            if (onSky[ray]) {
                hits.direction(end, directions, 3 * ray);
                count++;
            }
        }
        for (int ray = 1; hasApron && ray < tile.rayCount(); ray++) {
            toRight[ray - 1] = distance2(ray - 1, ray);
            if (ray >= stride) {
                toBelow[ray - stride] = distance2(ray - stride, ray);
            }
        }
        return count;
    }

    boolean onSky(int ray) {
        return onSky[ray];
    }

    /** The footprint of a pixel whose centre is on the sky. */
    void of(int ray, SkyFootprint into) {
        into.direction[0] = directions[3 * ray];
        into.direction[1] = directions[3 * ray + 1];
        into.direction[2] = directions[3 * ray + 2];
        if (hasApron) {
            size(ray, into);
        }
    }

    /** Sets only the footprint's size. Where too few neighbours are on the sky, that is the whole sky. */
    void size(int ray, SkyFootprint into) {
        boolean across = slope(ray, 1, into.across);
        boolean down = slope(ray, stride, into.down);
        if (!(across && down)) {
            borrowSize(ray, into, across, down);
        }
    }

    /**
     * The sky runs on smoothly behind the disk's rim, so a pixel there takes the size of the sky next to it. Otherwise
     * the sky's mean colour would fringe the rim.
     */
    private void borrowSize(int ray, SkyFootprint into, boolean hasAcross, boolean hasDown) {
        if (!(onDisk[ray] || onDisk[ray - 1] || onDisk[ray + 1] || onDisk[ray - stride] || onDisk[ray + stride])) {
            return;
        }
        boolean across = hasAcross || slope(ray - stride, 1, into.across) || slope(ray + stride, 1, into.across);
        boolean down = hasDown || slope(ray - 1, stride, into.down) || slope(ray + 1, stride, into.down);
        if (across && !down) {
            turnSideways(into.across, onSky[ray] ? ray : onSky[ray - stride] ? ray - stride : ray + stride, into.down);
        } else if (down && !across) {
            turnSideways(into.down, onSky[ray] ? ray : onSky[ray - 1] ? ray - 1 : ray + 1, into.across);
        }
    }

    /** The step of the same length at right angles to this one, on the sky where a ray ended. */
    private void turnSideways(double[] step, int ray, double[] into) {
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            into[axis] = directions[3 * ray + next] * step[last] - directions[3 * ray + last] * step[next];
        }
    }

    /**
     * The larger of the differences to two opposite neighbours, whose mean can cancel where the sky winds fast. False
     * if there is none.
     */
    private boolean slope(int ray, int offset, double[] into) {
        double[] toNext = offset == 1 ? toRight : toBelow;
        double before = toNext[ray - offset];
        double after = toNext[ray];
        if (before < 0 && after < 0) {
            Arrays.fill(into, 1);
            into[offset == 1 ? 0 : 1] = -1;
            return false;
        }
        int from = 3 * (after >= before ? ray : ray - offset);
        int to = from + 3 * offset;
        into[0] = directions[to] - directions[from];
        into[1] = directions[to + 1] - directions[from + 1];
        into[2] = directions[to + 2] - directions[from + 2];
        return true;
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
