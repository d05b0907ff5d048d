package umbra.engine.interpolation;

import umbra.engine.numerics.Noise;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** The traced rays of a lattice, in a form that can be interpolated. */
final class LatticeNodes {

    /** The route of a ray whose neighbours are always traced. */
    static final long IRREGULAR = -1;

    private final RayHits hits;
    private final long[] routes;
    private final double[] direction = new double[3];
    private int size;

    LatticeNodes(int capacity) {

        hits = new RayHits(capacity);
        routes = new long[capacity];
    }

    void clear() {
        hits.reset(routes.length);
        size = 0;
    }

    int size() {
        return size;
    }

    /** A node's first hit has the node's number. */
    RayHits hits() {
        return hits;
    }

    /** A hash of the {@linkplain RayHits#route routes} of the ray's hits. */
    long route(int node) {
        return routes[node];
    }

    void addAll(RayHits traced, int count) {
        for (int ray = 0; ray < count; ray++, size++) {
            hits.copyRay(traced, ray, size);
            routes[size] = routeOf(size);
            for (int hit = size; hit != RayHits.NONE; hit = hits.next(hit)) {
                hits.direction(hit, direction, 0);
                hits.setPlace(hit, hits.radius(hit), direction[0], direction[1], direction[2], 0);
            }
        }
    }

    private long routeOf(int node) {
        long route = 0;
        for (int hit = node; hit != RayHits.NONE; hit = hits.next(hit)) {
            Fate fate = hits.fate(hit);
            if (fate != Fate.DISK && fate != Fate.SKY && fate != Fate.HORIZON) {
                return IRREGULAR;
            }
            route += Noise.hash(hits.route(hit), 0, 0);
        }
        return route;
    }
}
