package umbra.engine.trace;

/**
 * A batch of rays, each a unit direction in the observer's frame: forward is −e_r, right is e_φ and up is −e_θ.
 * At infinity a ray is (1, α, β) instead. It is filled, traced and cleared again and again, so that no ray costs an
 * object.
 */
public final class Rays {

    private final double[] components;
    private int size;

    public Rays(int capacity) {
        components = new double[3 * capacity];
    }

    public void clear() {
        size = 0;
    }

    public void add(double forward, double right, double up) {
        components[3 * size] = forward;
        components[3 * size + 1] = right;
        components[3 * size + 2] = up;
        size++;
    }

    /** Keeps the place of a pixel that has no ray. Its fate is {@link Fate#OUTSIDE}. */
    public void addBlank() {
        add(Double.NaN, Double.NaN, Double.NaN);
    }

    boolean isBlank(int ray) {
        return Double.isNaN(forward(ray));
    }

    public int size() {
        return size;
    }

    public double forward(int ray) {
        return components[3 * ray];
    }

    public double right(int ray) {
        return components[3 * ray + 1];
    }

    public double up(int ray) {
        return components[3 * ray + 2];
    }
}
