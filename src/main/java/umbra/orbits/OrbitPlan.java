package umbra.orbits;

import java.util.List;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.spacetime.Units;

/**
 * A checked request, in the engine's terms.
 *
 * @param request with its defaults filled in; planning it again gives the same plan
 * @param duration in units of M
 * @param coreSeconds the estimated work
 */
record OrbitPlan(
        OrbitRequest request,
        Units units,
        List<Geodesic> starts,
        List<Task> tasks,
        double duration,
        int points,
        double coreSeconds) {

    /** One start, by its index, and one way to follow it. */
    record Task(int start, Integration integration, double coreSeconds) {}
}
