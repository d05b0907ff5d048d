package umbra.engine.trace;

/**
 * A batch of rays, each a unit direction in the observer's frame.
 * At infinity a ray is (1, α, β) instead. It is filled, traced and cleared again and again, so that no ray costs an
 * object.
 */
public final class Rays {

    private final double[] forwards;
    private final double[] rights;
    private final double[] ups;
    private int size;

    public Rays(int capacity) {
        forwards = new double[capacity];
        rights = new double[capacity];
        ups = new double[capacity];
    }

    public void clear() {
        size = 0;
    }

    public void add(double forward, double right, double up) {
        forwards[size] = forward;
        rights[size] = right;
        ups[size] = up;
        size++;
    }

    /** Keeps the place of a pixel that has no ray. Its fate is {@link Fate#OUTSIDE}. */
    public void addBlank() {
        add(Double.NaN, Double.NaN, Double.NaN);
    }

    public boolean isBlank(int ray) {
        return Double.isNaN(forward(ray));
    }

    public int size() {
        return size;
    }

    public double forward(int ray) {
        return forwards[ray];
    }

    public double right(int ray) {
        return rights[ray];
    }

    public double up(int ray) {
        return ups[ray];
    }

    /** Copies a run of rays to three stretches of one array. */
    public void copyTo(int first, int count, double[] into, int forwardAt, int rightAt, int upAt) {
        System.arraycopy(forwards, first, into, forwardAt, count);
        System.arraycopy(rights, first, into, rightAt, count);
        System.arraycopy(ups, first, into, upAt, count);
    }
}
