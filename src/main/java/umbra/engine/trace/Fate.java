package umbra.engine.trace;

/** Where a ray ended. */
public enum Fate {
    HORIZON(0),
    DISK(1),
    SKY(2),
    SINGULARITY(3),
    /** It oscillates between two radii round a naked singularity, and does not meet the disk. */
    TRAPPED(4),
    /** The tracer lost it. */
    UNRESOLVED(5),
    /** The pixel lies outside a dome's circle, and has no ray. */
    OUTSIDE(6);

    /** A trapped ray is given up at this order. */
    public static final int TRAPPED_AFTER_CROSSINGS = 32;

    private final byte code;

    Fate(int code) {
        this.code = (byte) code;
    }

    /** Its value in the {@code fate} layer. */
    public byte code() {
        return code;
    }
}
