package umbra.engine.light;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Rows of numbers, each of which belongs to a sample. Columns are arrays, so that loops over them vectorise. */
public final class SampleTable {
    private final float[][] floats;
    private final double[][] doubles;
    private int[] samples;
    private int size;

    public SampleTable(int floatColumns, int doubleColumns, int capacity) {
        floats = new float[floatColumns][capacity];
        doubles = new double[doubleColumns][capacity];
        samples = new int[capacity];
    }

    /** Appends a row and returns its index. The columns' arrays may be new ones afterwards. */
    public int add(int sample) {
        if (size == samples.length) {
            resize(size + size / 2 + 256);
        }
        samples[size] = sample;
        return size++;
    }

    public int size() {
        return size;
    }

    public int sample(int row) {
        return samples[row];
    }

    public float[] floats(int column) {
        return floats[column];
    }

    public double[] doubles(int column) {
        return doubles[column];
    }

    /** Lets go of the room for more rows. */
    public void trim() {
        resize(size);
    }

    /** How much {@link #writeTo} writes, which is also about its size in memory. */
    public int bytes() {
        return 3 * Integer.BYTES + size * (Integer.BYTES + floats.length * Float.BYTES + doubles.length * Double.BYTES);
    }

    public void writeTo(ByteBuffer out) {
        out.putInt(floats.length).putInt(doubles.length).putInt(size);
        take(out, Integer.BYTES).asIntBuffer().put(samples, 0, size);
        Arrays.stream(floats)
                .forEach(column -> take(out, Float.BYTES).asFloatBuffer().put(column, 0, size));
        Arrays.stream(doubles)
                .forEach(column -> take(out, Double.BYTES).asDoubleBuffer().put(column, 0, size));
    }

    public static SampleTable readFrom(ByteBuffer in) {
        SampleTable table = new SampleTable(in.getInt(), in.getInt(), in.getInt());
        table.size = table.samples.length;
        table.take(in, Integer.BYTES).asIntBuffer().get(table.samples);
        Arrays.stream(table.floats)
                .forEach(column -> table.take(in, Float.BYTES).asFloatBuffer().get(column));
        Arrays.stream(table.doubles)
                .forEach(column -> table.take(in, Double.BYTES).asDoubleBuffer().get(column));
        return table;
    }

    /** The buffer's next bytes, for one column. */
    private ByteBuffer take(ByteBuffer buffer, int bytesPerRow) {
        ByteBuffer column = buffer.slice().order(buffer.order());
        buffer.position(buffer.position() + size * bytesPerRow);
        return column;
    }

    private void resize(int capacity) {
        samples = Arrays.copyOf(samples, capacity);
        Arrays.setAll(floats, column -> Arrays.copyOf(floats[column], capacity));
        Arrays.setAll(doubles, column -> Arrays.copyOf(doubles[column], capacity));
    }
}
