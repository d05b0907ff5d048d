package umbra.engine.render.animation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasSamples;

/**
 * What the rays of a block of pixels found, in the form from which it is quickest to paint them at any time. Its pixels
 * are numbered as the rays through their centres.
 */
public final class TracedBlock {

    /** The light of a sky that stands still, three floats a pixel. */
    final float[] skyLight;

    /** The share of each pixel that sees the disk or the sky. */
    final float[] lit;

    /** The share of its pixel that each ray stands for. */
    final float[] shares;

    /** The solid angle that each of a pixel's rays stands for, where they met the disk. */
    final float[] solidAngles;

    final SkySamples movingSky = new SkySamples();

    /** Null without a disk. */
    public final @Nullable GasSamples gas;

    public TracedBlock(int pixels, @Nullable GasSamples gas) {
        this.gas = gas;
        skyLight = new float[3 * pixels];
        lit = new float[pixels];
        shares = new float[pixels];
        solidAngles = new float[pixels];
        Arrays.fill(shares, 1);
    }

    public void trim() {
        movingSky.trim();
        if (gas != null) {
            gas.trim();
        }
    }

    /** How much {@link #writeTo} writes, which is also about its size in memory. */
    public int bytes() {
        return Integer.BYTES + 6 * Float.BYTES * lit.length + movingSky.bytes() + (gas == null ? 0 : gas.bytes());
    }

    public void writeTo(ByteBuffer out) {
        if (gas != null) {
            gas.writeTo(out);
        }
        movingSky.writeTo(out.putInt(lit.length));
        out.asFloatBuffer().put(skyLight).put(lit).put(shares).put(solidAngles);
        out.position(out.limit());
    }

    public static TracedBlock readFrom(ByteBuffer in, @Nullable Disk disk) {
        GasSamples gas = disk == null ? null : GasSamples.readFrom(in, disk);
        TracedBlock block = new TracedBlock(in.getInt(), gas);
        block.movingSky.readFrom(in);
        in.asFloatBuffer().get(block.skyLight).get(block.lit).get(block.shares).get(block.solidAngles);
        return block;
    }
}
