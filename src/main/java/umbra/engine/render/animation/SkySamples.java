package umbra.engine.render.animation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import umbra.engine.color.Rgb;
import umbra.engine.sky.Sky;
import umbra.engine.sky.SkyFootprint;

/** The patches of sky that a block's rays saw, for a sky that moves. */
final class SkySamples {

    /** A patch's three vectors, and its pixel. */
    private static final int DOUBLES = 10;

    private double[] values = new double[0];
    private int length;

    void add(SkyFootprint patch, int pixel) {
        if (length == values.length) {
            values = Arrays.copyOf(values, 2 * length + 256 * DOUBLES);
        }
        System.arraycopy(patch.direction, 0, values, length, 3);
        System.arraycopy(patch.across, 0, values, length + 3, 3);
        System.arraycopy(patch.down, 0, values, length + 6, 3);
        values[length + 9] = pixel;
        length += DOUBLES;
    }

    void trim() {
        values = Arrays.copyOf(values, length);
    }

    /** Adds each sample's light, times its pixel's share, to that pixel. */
    void shade(Sky sky, float[] shares, float[] light) {
        SkyFootprint patch = new SkyFootprint();
        Rgb color = new Rgb();
        for (int at = 0; at < length; at += DOUBLES) {
            System.arraycopy(values, at, patch.direction, 0, 3);
            System.arraycopy(values, at + 3, patch.across, 0, 3);
            System.arraycopy(values, at + 6, patch.down, 0, 3);
            sky.shade(patch, color);
            int pixel = (int) values[at + 9];
            light[3 * pixel] += (float) (shares[pixel] * color.red);
            light[3 * pixel + 1] += (float) (shares[pixel] * color.green);
            light[3 * pixel + 2] += (float) (shares[pixel] * color.blue);
        }
    }

    int bytes() {
        return Integer.BYTES + Double.BYTES * length;
    }

    void writeTo(ByteBuffer out) {
        out.putInt(length).asDoubleBuffer().put(values, 0, length);
        out.position(out.position() + Double.BYTES * length);
    }

    void readFrom(ByteBuffer in) {
        length = in.getInt();
        values = new double[length];
        in.asDoubleBuffer().get(values);
        in.position(in.position() + Double.BYTES * length);
    }
}
