package umbra.engine.trace;

import umbra.engine.Progress;

/** Follows rays on one {@link TraceGeometry}. An instance serves one thread, and a ray's hits depend on that ray alone. */
public interface Tracer {

    /** Writes each ray's hits. It {@linkplain Progress#spend spends} what its steps cost, and reports no fraction. */
    void trace(Rays rays, RayHits hits, Progress progress);

    /**
     * Adds the light's travel time to the hits on the disk, in the batch that was traced last. A tracer that finds it
     * as it goes has nothing to add.
     */
    default void addDelays(Rays rays, RayHits hits, Progress progress) {}

    /** The same, sooner, and only as exactly as the eye needs to see the gas in its place. */
    default void addRoughDelays(Rays rays, RayHits hits, Progress progress) {
        addDelays(rays, hits, progress);
    }
}
