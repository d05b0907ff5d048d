package umbra.engine.sampling;

import java.util.Arrays;
import umbra.engine.camera.Tile;
import umbra.engine.disk.Opacity;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/**
 * Finds the pixels of a tile that one ray does not do justice to. The photon ring is far thinner than a pixel and may
 * fall between all centres. But the rays on its two sides pass the disk on different sides, and that gives it away.
 */
final class EdgeDetector {

    /** What a pixel may hold. */
    enum Detail {
        /** An edge or a steep slope, for which a few rays are enough. */
        EDGE,
        /** Images of the disk that are thinner than the pixel. */
        RING
    }

    /** A disk pixel that is further than this from the mean of two opposite neighbours lies on a steep slope. */
    private static final float CREASE = 0.02f;

    // A faded rim is an edge only where the light or the opacity steps by this much.
    private static final float LIGHT_STEP = 0.001f;
    private static final float OPACITY_STEP = 0.01f;

    // A route packs a ray's fate, its order if it met the disk, and its crossings inside the disk's inner rim.
    private static final int ORDER_SHIFT = 3;
    private static final int GAP_SHIFT = 16;
    private static final int DIRECTLY_TO_DISK = Fate.DISK.code();
    private static final int FATE_BITS = (1 << ORDER_SHIFT) - 1;
    private static final int ORDER_BITS = (1 << GAP_SHIFT) - 1 - FATE_BITS;
    private static final int SKY = Fate.SKY.code();
    private static final int OUTSIDE = Fate.OUTSIDE.code();

    private final int[] routes = new int[Tile.MAX_RAYS];

    /** Of a ray that falls in, its crossings that were not in the gap. −1 for any other. */
    private final int[] outerCrossings = new int[Tile.MAX_RAYS];

    private final int[] onEdges = new int[Tile.MAX_RAYS];
    private final int[] onRings = new int[Tile.MAX_RAYS];
    private int edgeCount;
    private int ringCount;

    /** Whether rays may pass through the disk. Then each of its images shows, and not just the first. */
    private final boolean seeThrough;

    private final boolean fades;

    EdgeDetector(Opacity opacity) {
        seeThrough = !opacity.equals(Opacity.OPAQUE);
        fades = opacity.fade() > 0;
    }

    /** The light is the disk's red as a screen would show it. */
    void find(Tile tile, RayHits hits, float[] light, float[] opacity) {
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            Fate fate = hits.fate(ray);
            int order = fate == Fate.DISK ? hits.order(ray) : 0;
            routes[ray] = seeThrough
                    ? routeThrough(hits, ray)
                    : fate.code() | (order << ORDER_SHIFT) | (hits.gapCrossings(ray) << GAP_SHIFT);
            int end = seeThrough ? hits.end(ray) : ray;
            outerCrossings[ray] = hits.fate(end) == Fate.HORIZON ? hits.order(end) - hits.gapCrossings(end) : -1;
        }
        edgeCount = 0;
        ringCount = 0;
        int stride = tile.stride();
        for (int row = 0; row < tile.rows(); row++) {
            for (int ray = tile.ray(0, row); ray < tile.ray(tile.columns(), row); ray++) {
                int route = routes[ray];
                if (route == OUTSIDE) {
                    continue;
                }
                int left = routes[ray - 1];
                int right = routes[ray + 1];
                int above = routes[ray - stride];
                int below = routes[ray + stride];
                if ((route != left || route != right || route != above || route != below)
                        && !isInsideShadow(ray, stride)) {
                    if (mayHideRing(route, left, right) || mayHideRing(route, above, below)) {
                        onRings[ringCount++] = ray;
                    } else if (!fades
                            || stepsBy(light, ray, stride, LIGHT_STEP)
                            || stepsBy(opacity, ray, stride, OPACITY_STEP)) {
                        onEdges[edgeCount++] = ray;
                    }
                } else if (hits.fate(ray) == Fate.DISK && (isCreased(light, ray, 1) || isCreased(light, ray, stride))) {
                    onEdges[edgeCount++] = ray;
                }
            }
        }
    }

    /** A crossing that comes out of the horizon has not passed the disk, so rays that differ only by that hide no image. */
    private boolean isInsideShadow(int ray, int stride) {
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            int other = ray + (neighbour / 3 - 1) * stride + neighbour % 3 - 1;
            if (outerCrossings[other] < 0
                    || outerCrossings[other] != outerCrossings[ray]
                    || ((routes[ray] ^ routes[other]) & ORDER_BITS) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The numbers of the central rays of the pixels that were found to hold this. */
    int[] pixels(Detail detail) {
        return detail == Detail.RING ? Arrays.copyOf(onRings, ringCount) : Arrays.copyOf(onEdges, edgeCount);
    }

    /** The route of a ray that may have met the disk several times: in place of the order, a bit for each of those. */
    private static int routeThrough(RayHits hits, int ray) {
        int orders = 0;
        for (int hit = ray; hit != RayHits.NONE && hits.fate(hit) == Fate.DISK; hit = hits.next(hit)) {
            orders |= 1 << Math.min(hits.order(hit), GAP_SHIFT - ORDER_SHIFT - 1);
        }
        int end = hits.end(ray);
        return hits.fate(end).code() | (orders << ORDER_SHIFT) | (hits.gapCrossings(end) << GAP_SHIFT);
    }

    /** An image lies between two such rays if one passes inside it and the other outside. */
    private static boolean mayHideImage(int route, int other, boolean narrow) {
        int gaps = (route >> GAP_SHIFT) - (other >> GAP_SHIFT);
        int crossings = Integer.bitCount(route & ORDER_BITS) - Integer.bitCount(other & ORDER_BITS);
        return route != other && (narrow || (gaps != 0 && gaps + crossings != 0) || ((route ^ other) & FATE_BITS) != 0);
    }

    private boolean mayHideRing(int route, int before, int after) {
        boolean betweenOthers = route != before && route != after;
        if (seeThrough) {
            return mayHideImage(route, before, betweenOthers) || mayHideImage(route, after, betweenOthers);
        }
        return mayHideRing(route, before, betweenOthers) || mayHideRing(route, after, betweenOthers);
    }

    /** @param narrow whether the pixel's own route ends within a pixel on both sides */
    private static boolean mayHideRing(int route, int other, boolean narrow) {
        return route != other
                && route != DIRECTLY_TO_DISK
                && other != DIRECTLY_TO_DISK
                && (route | other) >> GAP_SHIFT != 0
                && (narrow || !(isRim(route, other) || isRim(other, route)));
    }

    /** Whether one ray meets the disk, and the other only just misses it at that crossing and goes to the sky. */
    private static boolean isRim(int hit, int miss) {
        int furtherGaps = (miss >> GAP_SHIFT) - (hit >> GAP_SHIFT);
        return (hit & FATE_BITS) == DIRECTLY_TO_DISK
                && (miss & FATE_BITS) == SKY
                && (furtherGaps == 0 || furtherGaps == 1);
    }

    private static boolean stepsBy(float[] values, int ray, int stride, float step) {
        float across = Math.max(Math.abs(values[ray - 1] - values[ray]), Math.abs(values[ray + 1] - values[ray]));
        float down =
                Math.max(Math.abs(values[ray - stride] - values[ray]), Math.abs(values[ray + stride] - values[ray]));
        return Math.max(across, down) > step;
    }

    private static boolean isCreased(float[] light, int ray, int offset) {
        return Math.abs(0.5f * (light[ray - offset] + light[ray + offset]) - light[ray]) > CREASE;
    }
}
