package umbra.engine.disk;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hipparchus.util.FastMath;
import umbra.engine.disk.features.FastShapes;
import umbra.engine.trace.RayHits;

/** Rays that met the disk, cut down to what lighting them at any time needs. Once filled, any thread may read it. */
public final class GasSamples {

    // Where a sample's floats are. The radius is kept as a depth, so that a narrow disk keeps its digits.
    private static final int DEPTH = 0;
    private static final int LOG_RADIUS = 1;
    private static final int TURN = 2;
    private static final int RATE = 3;
    private static final int SHIFT = 4;
    private static final int FLOATS = 5;

    private static final int BYTES = FLOATS * Float.BYTES + Double.BYTES + Short.BYTES;

    private final Disk disk;
    private final double innerRadius;
    private float[] values;
    private double[] delays;
    private char[] pixels;
    private int size;

    public GasSamples(Disk disk, int capacity) {
        this.disk = disk;
        innerRadius = disk.radii().min();
        values = new float[FLOATS * capacity];
        delays = new double[capacity];
        pixels = new char[capacity];
    }

    /** Adds a ray that belongs to a pixel, whose number is below 65,536. */
    public void add(RayHits hits, int ray, double delay, int pixel) {
        if (size == delays.length) {
            resize(2 * size + 256);
        }
        double radius = hits.radius(ray);
        int at = FLOATS * size;
        values[at + DEPTH] = (float) (radius - innerRadius);
        values[at + SHIFT] = (float) disk.redshift(hits, ray);
        if (!disk.features().isEmpty()) {
            values[at + LOG_RADIUS] = (float) FastMath.log(radius);
            values[at + TURN] = (float) (FastShapes.PER_RADIAN * hits.phi(ray));
            values[at + RATE] = (float) (FastShapes.PER_RADIAN * disk.orbits().angularVelocity(radius));
        }
        delays[size] = delay;
        pixels[size++] = (char) pixel;
    }

    /** Lets go of the room for more samples. */
    public void trim() {
        resize(size);
    }

    private void resize(int capacity) {
        values = Arrays.copyOf(values, FLOATS * capacity);
        delays = Arrays.copyOf(delays, capacity);
        pixels = Arrays.copyOf(pixels, capacity);
    }

    public int size() {
        return size;
    }

    public int pixel(int sample) {
        return pixels[sample];
    }

    /** How far beyond the inner rim it lies. */
    double depth(int sample) {
        return values[FLOATS * sample + DEPTH];
    }

    public double radius(int sample) {
        return innerRadius + depth(sample);
    }

    public double logRadius(int sample) {
        return values[FLOATS * sample + LOG_RADIUS];
    }

    /** φ in turns. */
    public double turn(int sample) {
        return values[FLOATS * sample + TURN];
    }

    /** ω in turns, to the few digits that a short span of time needs. */
    public double rate(int sample) {
        return values[FLOATS * sample + RATE];
    }

    /** g. */
    double shift(int sample) {
        return values[FLOATS * sample + SHIFT];
    }

    public double delay(int sample) {
        return delays[sample];
    }

    /** How much {@link #writeTo} writes. */
    public int bytes() {
        return Integer.BYTES + BYTES * size;
    }

    public void writeTo(ByteBuffer out) {
        out.putInt(size);
        out.asFloatBuffer().put(values, 0, FLOATS * size);
        skip(out, FLOATS * size * Float.BYTES).asDoubleBuffer().put(delays, 0, size);
        skip(out, size * Double.BYTES).asCharBuffer().put(pixels, 0, size);
        skip(out, size * Short.BYTES);
    }

    public static GasSamples readFrom(ByteBuffer in, Disk disk) {
        int size = in.getInt();
        GasSamples gas = new GasSamples(disk, size);
        gas.size = size;
        in.asFloatBuffer().get(gas.values);
        skip(in, FLOATS * size * Float.BYTES).asDoubleBuffer().get(gas.delays);
        skip(in, size * Double.BYTES).asCharBuffer().get(gas.pixels);
        skip(in, size * Short.BYTES);
        return gas;
    }

    private static ByteBuffer skip(ByteBuffer buffer, int bytes) {
        return buffer.position(buffer.position() + bytes);
    }
}
