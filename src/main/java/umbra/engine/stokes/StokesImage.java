package umbra.engine.stokes;

import static umbra.engine.stokes.StokesSamples.OPTICAL_DEPTH;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.UnaryOperator;

/** Whole rows of an observation, in Jy for each pixel. It is held in memory, since a beam and a colour scale need all. */
public final class StokesImage {
    /** The planes are numbered as the channels of {@link StokesSamples}, up to the optical depth. */
    private static final int PLANES = OPTICAL_DEPTH + 1;

    private final int width;
    private final int rows;

    /** Null for a plane that is not kept, and reads as 0. */
    private final double[][] planes = new double[PLANES][];

    /** A dark one, with so many Stokes parameters. */
    public StokesImage(int width, int rows, int parameters, boolean opticalDepth) {
        this.width = width;
        this.rows = rows;
        for (int plane = 0; plane < PLANES; plane++) {
            if (plane < parameters || (plane == OPTICAL_DEPTH && opticalDepth)) {
                planes[plane] = new double[width * rows];
            }
        }
    }

    public int width() {
        return width;
    }

    public int rows() {
        return rows;
    }

    public boolean has(int plane) {
        return planes[plane] != null;
    }

    /** The values of a plane that it has, row after row from the top. */
    public double[] plane(int plane) {
        return planes[plane];
    }

    /** A copy with each Stokes plane replaced. */
    public StokesImage map(UnaryOperator<double[]> change) {
        StokesImage copy = new StokesImage(width, rows, 0, false);
        for (int plane = 0; plane < PLANES; plane++) {
            copy.planes[plane] = has(plane) && plane != OPTICAL_DEPTH ? change.apply(planes[plane]) : planes[plane];
        }
        return copy;
    }

    public Stokes total() {
        return sum(0, 0, width, rows);
    }

    /** Over a block of pixels. */
    public Stokes sum(int left, int top, int columns, int height) {
        double[] sums = new double[StokesSamples.PARAMETERS];
        for (int plane = 0; plane < sums.length && has(plane); plane++) {
            for (int row = top; row < top + height; row++) {
                double sum = 0;
                for (int pixel = row * width + left; pixel < row * width + left + columns; pixel++) {
                    sum += planes[plane][pixel];
                }
                sums[plane] += sum;
            }
        }
        return Stokes.of(sums);
    }

    /** The flux of the brightest pixel. */
    public double peak() {
        double peak = 0;
        for (double flux : planes[StokesSamples.I]) {
            peak = flux > peak ? flux : peak;
        }
        return peak;
    }

    /** Writes a plane that it has, as little-endian doubles. */
    public void write(int plane, OutputStream out) throws IOException {
        byte[] bytes = new byte[Double.BYTES * width];
        for (int row = 0; row < rows; row++) {
            asDoubles(bytes).put(planes[plane], row * width, width);
            out.write(bytes);
        }
    }

    /** Writes all the planes that it has. */
    public void write(OutputStream out) throws IOException {
        for (int plane = 0; plane < PLANES; plane++) {
            if (has(plane)) {
                write(plane, out);
            }
        }
    }

    /** Reads into some of its rows what an image of those rows has written. */
    public void read(InputStream in, int top, int count) throws IOException {
        byte[] bytes = new byte[Double.BYTES * width];
        for (int plane = 0; plane < PLANES; plane++) {
            for (int row = top; row < top + count && has(plane); row++) {
                new DataInputStream(in).readFully(bytes);
                asDoubles(bytes).get(planes[plane], row * width, width);
            }
        }
    }

    private static DoubleBuffer asDoubles(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    }
}
