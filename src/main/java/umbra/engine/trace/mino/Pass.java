package umbra.engine.trace.mino;

/**
 * Some arithmetic that every ray in the {@link RayPacket} needs. Each pass has a twin in {@code simd} that serves several
 * lanes at once. It does the same operations in the same order, and so gives the same bits.
 */
public abstract class Pass {

    /** Serves the lanes whose bits are set. It may spoil the others. */
    final void run(double[] lanes, long live) {
        int width = width();
        long packet = (1L << width) - 1;
        for (int lane = 0; lane < RayPacket.CAPACITY && live >>> lane != 0; lane += width) {
            if ((live >>> lane & packet) != 0) {
                apply(lanes, lane);
            }
        }
    }

    /** How many lanes one call of {@link #apply} serves. */
    protected int width() {
        return 1;
    }

    protected abstract void apply(double[] lanes, int lane);
}
