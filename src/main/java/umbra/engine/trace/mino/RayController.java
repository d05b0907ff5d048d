package umbra.engine.trace.mino;

import umbra.engine.trace.RayHits;

/** Controls the rays in the lanes: it sets each step's length, and sees when they have arrived. */
interface RayController {

    /**
     * Sets the first step of rays that have just been launched, and returns the lanes that need tracing.
     *
     * @param first the index of the ray in lane 0
     */
    long begin(long launched, int first, RayHits hits);

    /**
     * Takes or undoes each ray's step and sets its next, or records its end. Returns the lanes that go on.
     *
     * @param steps how many each of these rays has tried
     */
    long afterStep(long live, int steps, RayHits hits);
}
