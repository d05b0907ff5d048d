package umbra.engine.formula;

import umbra.engine.Progress;

/** Runs one {@link Program} for one thread. */
public interface Runner {

    /**
     * Steps each state until it is no longer {@linkplain Program#running running}. What becomes of one depends on no
     * other.
     *
     * @param states one after the other, each with all the program's variables
     */
    void run(float[] states, int count, Progress progress);
}
