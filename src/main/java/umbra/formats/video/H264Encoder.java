package umbra.formats.video;

import static org.jcodec.codecs.h264.io.write.CAVLCWriter.writeSE;
import static org.jcodec.codecs.h264.io.write.CAVLCWriter.writeUE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jcodec.codecs.h264.H264Const;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.common.io.BitWriter;

/**
 * Encodes constrained baseline H.264, with JCodec's entropy coder. JCodec's own encoder searches for motion and codes
 * every block of every frame, which takes longer than rendering it. This one searches for nothing, and skips what has
 * not changed. Sections are those of ITU-T H.264.
 */
final class H264Encoder {

    private static final int KEY_INTERVAL = 120;

    // The first byte of each kind of unit (§7.3.1).
    private static final int SEQUENCE_UNIT = 0x67;
    private static final int PICTURE_UNIT = 0x68;
    private static final int KEY_UNIT = 0x65;
    private static final int CHANGE_UNIT = 0x61;

    /** More than a macroblock of noise takes. */
    private static final int MAX_BYTES = 1024;

    /** The code of each coded block pattern (Table 9-4). */
    private static final int[] KEY_PATTERNS = inverse(H264Const.CODED_BLOCK_PATTERN_INTRA_COLOR);

    private static final int[] CHANGE_PATTERNS = inverse(H264Const.CODED_BLOCK_PATTERN_INTER_COLOR);

    private final int columns;
    private final int rows;
    private final SeqParameterSet sps;
    private final PictureParameterSet pps = H264Headers.picture();
    private final YuvFrame wanted;
    private final YuvFrame before;
    private final Macroblock macroblock;
    private final ByteBuffer bits;
    private final ByteArrayOutputStream units = new ByteArrayOutputStream();
    private int zerosInARow;
    private int frames;

    H264Encoder(VideoSpec spec) {
        columns = spec.macroblockColumns();
        rows = spec.macroblockRows();
        sps = H264Headers.sequence(spec);
        wanted = new YuvFrame(16 * columns, 16 * rows);
        before = new YuvFrame(16 * columns, 16 * rows);
        macroblock = new Macroblock(wanted, new YuvFrame(16 * columns, 16 * rows), sps, pps);
        bits = ByteBuffer.allocate(MAX_BYTES * (columns + 1));
    }

    /** The frame to fill before each {@link #encode}. */
    YuvFrame frame() {
        return wanted;
    }

    /** Whether the next frame will stand on its own. */
    boolean isAtKeyFrame() {
        return frames % KEY_INTERVAL == 0;
    }

    /** The frame as a byte stream of Annex B. */
    ByteBuffer encode() {
        boolean key = isAtKeyFrame();
        units.reset();
        if (frames == 0) {
            writeUnit(SEQUENCE_UNIT, sps::write);
            writeUnit(PICTURE_UNIT, pps::write);
        }
        writeUnit(key ? KEY_UNIT : CHANGE_UNIT, buffer -> writeSlice(new BitWriter(buffer), key));
        System.arraycopy(wanted.luma, 0, before.luma, 0, wanted.luma.length);
        System.arraycopy(wanted.blue, 0, before.blue, 0, wanted.blue.length);
        System.arraycopy(wanted.red, 0, before.red, 0, wanted.red.length);
        frames++;
        return ByteBuffer.wrap(units.toByteArray());
    }

    private void writeUnit(int kind, Consumer<ByteBuffer> body) {
        units.writeBytes(new byte[] {0, 0, 0, 1, (byte) kind});
        zerosInARow = 0;
        body.accept(bits);
        drainBits();
    }

    /** Moves the whole bytes so far into the unit, so that none look like the start of another (§7.4.1). */
    private void drainBits() {
        byte[] bytes = bits.array();
        int from = 0;
        for (int at = 0; at < bits.position(); at++) {
            if (zerosInARow == 2 && (bytes[at] & 255) <= 3) {
                units.write(bytes, from, at - from);
                units.write(3);
                from = at;
                zerosInARow = 0;
            }
            zerosInARow = bytes[at] == 0 ? zerosInARow + 1 : 0;
        }
        units.write(bytes, from, bits.position() - from);
        bits.clear();
    }

    /** §7.3.4. */
    private void writeSlice(BitWriter out, boolean key) {
        H264Headers.writeSliceHeader(out, frames / KEY_INTERVAL, frames % KEY_INTERVAL);
        int skipped = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int pattern = 0;
                if (key || hasChanged(column, row)) {
                    pattern = macroblock.correct(column, row, key);
                } else {
                    macroblock.skip(column, row);
                }
                if (key) {
                    writeKeyHeader(out, pattern);
                } else if (pattern != 0) {
                    writeChangeHeader(out, skipped, pattern);
                    skipped = 0;
                } else {
                    skipped++;
                }
                if (pattern != 0) {
                    writeSE(out, 0); // mb_qp_delta
                }
                macroblock.writeResidual(out);
            }
            drainBits();
        }
        if (skipped > 0) {
            writeUE(out, skipped);
        }
        out.write1Bit(1);
        out.flush();
    }

    private static void writeKeyHeader(BitWriter out, int pattern) {
        writeUE(out, 0); // I_NxN
        out.writeNBit(0xFFFF, 16); // Each block has the mode that is predicted, which is DC.
        writeUE(out, 0); // DC for the chroma as well
        writeUE(out, KEY_PATTERNS[pattern]);
    }

    private static void writeChangeHeader(BitWriter out, int skipped, int pattern) {
        writeUE(out, skipped);
        writeUE(out, 0); // P_L0_16x16
        writeSE(out, 0); // No motion across,
        writeSE(out, 0); // and none down.
        writeUE(out, CHANGE_PATTERNS[pattern]);
    }

    private boolean hasChanged(int column, int row) {
        return differ(wanted.luma, before.luma, column, row, 16)
                || differ(wanted.blue, before.blue, column, row, 8)
                || differ(wanted.red, before.red, column, row, 8);
    }

    private boolean differ(byte[] one, byte[] other, int column, int row, int side) {
        for (int line = side * row; line < side * (row + 1); line++) {
            int at = side * (line * columns + column);
            if (!Arrays.equals(one, at, at + side, other, at, at + side)) {
                return true;
            }
        }
        return false;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
