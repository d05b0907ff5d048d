package umbra.engine.trace;

/** Steers rays through the lanes: it starts them, sets each step's length, and sees when they have arrived. */
interface Pilot {

    /** Puts the ray into the lane with its first step set, or returns false if the ray needs no tracing. */
    boolean launch(int lane, int ray, Rays rays, RayEnds ends);

    /** Takes or rejects the step that was tried and sets the next, or records the ray's end and returns true. */
    boolean arrived(int lane, RayEnds ends);
}
