package umbra.engine.sky;

import java.util.Arrays;
import java.util.List;
import umbra.engine.camera.Tile;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Tells how much sky each pixel of a tile sees, from where its neighbours' rays ended. */
final class SkyFootprints {

    // Where each ray ended on the sky, or NaN.
    private final double[] xs = new double[Tile.MAX_RAYS];
    private final double[] ys = new double[Tile.MAX_RAYS];
    private final double[] zs = new double[Tile.MAX_RAYS];
    private final double[] shifted = new double[Tile.MAX_RAYS];
    private final double[] direction = new double[3];
    private final boolean[] onDisk = new boolean[Tile.MAX_RAYS];

    // The squared distance from a ray's end to that of the next to the right, and below. NaN unless both are on the
    // sky.
    private final double[] toRight = new double[Tile.MAX_RAYS];
    private final double[] toBelow = new double[Tile.MAX_RAYS];
    private int stride;
    private boolean hasApron;

    /** Returns how many of the rays end on the sky. */
    int survey(Tile tile, RayHits hits) {
        stride = tile.stride();
        hasApron = tile.apron() > 0;
        int rays = tile.rayCount();
        int count = 0;
        for (int ray = 0; ray < rays; ray++) {
            int end = hits.end(ray);
            Fate fate = hits.fate(end);
            onDisk[ray] = fate == Fate.DISK;
            if (fate == Fate.SKY) {
                hits.direction(end, direction, 0);
                xs[ray] = direction[0];
                ys[ray] = direction[1];
                zs[ray] = direction[2];
                count++;
            } else {
                xs[ray] = Double.NaN;
            }
        }
        if (hasApron && count > 0) {
            measure(1, rays, toRight);
            measure(stride, rays, toBelow);
        } else {
            Arrays.fill(toRight, 0, rays, Double.NaN);
            Arrays.fill(toBelow, 0, rays, Double.NaN);
        }
        return count;
    }

    private void measure(int offset, int rays, double[] distances2) {
        Arrays.fill(distances2, 0, rays, 0);
        for (double[] axis : List.of(xs, ys, zs)) {
            // The JIT vectorises a loop only if all its arrays have the same index.
            System.arraycopy(axis, offset, shifted, 0, rays - offset);
            for (int ray = 0; ray < rays - offset; ray++) {
                double step = shifted[ray] - axis[ray];
                distances2[ray] += step * step;
            }
        }
    }

    boolean onSky(int ray) {
        return !Double.isNaN(xs[ray]);
    }

    /** The footprint of a pixel whose centre is on the sky. */
    void of(int ray, SkyFootprint into) {
        into.direction[0] = xs[ray];
        into.direction[1] = ys[ray];
        into.direction[2] = zs[ray];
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
            turnSideways(into.across, onSky(ray) ? ray : onSky(ray - stride) ? ray - stride : ray + stride, into.down);
        } else if (down && !across) {
            turnSideways(into.down, onSky(ray) ? ray : onSky(ray - 1) ? ray - 1 : ray + 1, into.across);
        }
    }

    /** The step of the same length at right angles to this one, on the sky where a ray ended. */
    private void turnSideways(double[] step, int ray, double[] into) {
        into[0] = ys[ray] * step[2] - zs[ray] * step[1];
        into[1] = zs[ray] * step[0] - xs[ray] * step[2];
        into[2] = xs[ray] * step[1] - ys[ray] * step[0];
    }

    /**
     * The larger of the differences to two opposite neighbours, whose mean can cancel where the sky winds fast. False
     * if there is none.
     */
    private boolean slope(int ray, int offset, double[] into) {
        double[] toNext = offset == 1 ? toRight : toBelow;
        double before = toNext[ray - offset];
        double after = toNext[ray];
        int from;
        if (after >= before) {
            from = ray;
        } else if (before >= 0) {
            from = ray - offset;
        } else if (after >= 0) {
            from = ray;
        } else {
            Arrays.fill(into, 1);
            into[offset == 1 ? 0 : 1] = -1;
            return false;
        }
        into[0] = xs[from + offset] - xs[from];
        into[1] = ys[from + offset] - ys[from];
        into[2] = zs[from + offset] - zs[from];
        return true;
    }
}
