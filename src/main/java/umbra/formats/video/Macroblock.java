package umbra.formats.video;

import static org.jcodec.codecs.h264.H264Const.MB_BLK_OFF_LEFT;
import static org.jcodec.codecs.h264.H264Const.MB_BLK_OFF_TOP;

import java.util.Arrays;
import org.jcodec.codecs.h264.H264Const;
import org.jcodec.codecs.h264.decode.CoeffTransformer;
import org.jcodec.codecs.h264.io.CAVLC;
import org.jcodec.codecs.h264.io.model.MBType;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.common.io.BitWriter;

/**
 * The correction to 16 × 16 pixels of what a decoder shows, for one such block after another. In a key frame it corrects
 * the mean of the pixels above and to the left, and otherwise the frame before. Sections are those of ITU-T H.264.
 */
final class Macroblock {

    // The chroma part of a coded block pattern. Each of the four bits below it is a quarter of the luma.
    private static final int CHROMA_MEANS = 16;
    private static final int ALL_CHROMA = 32;

    /** The entropy coder asks only whether a neighbour has a type. */
    private static final MBType ANY = MBType.P_16x16;

    private static final int[] IN_ORDER = {0, 1, 2, 3};

    private final YuvFrame wanted;
    private final YuvFrame shown;
    private final CAVLC lumaCoder;
    private final CAVLC[] chromaCoders;
    private final int[][] luma = new int[16][16];
    private final int[][][] chroma = new int[2][4][16];
    private final int[][] chromaMeans = new int[2][4];
    private final int[] scaled = new int[16];
    private final int[] scaledMeans = new int[4];
    private int column;
    private int row;
    private int pattern;

    Macroblock(YuvFrame wanted, YuvFrame shown, SeqParameterSet sps, PictureParameterSet pps) {
        this.wanted = wanted;
        this.shown = shown;
        lumaCoder = new CAVLC(sps, pps, 2, 2);
        chromaCoders = new CAVLC[] {new CAVLC(sps, pps, 1, 1), new CAVLC(sps, pps, 1, 1)};
    }

    /** Moves to a block that stays as it is. */
    void skip(int nextColumn, int nextRow) {
        column = nextColumn;
        row = nextRow;
        pattern = 0;
    }

    /** Moves to a block, corrects the shown frame there, and returns the coded block pattern. */
    int correct(int nextColumn, int nextRow, boolean key) {
        skip(nextColumn, nextRow);
        correctLuma(key);
        pattern |=
                Math.max(correctChroma(0, wanted.blue, shown.blue, key), correctChroma(1, wanted.red, shown.red, key));
        return pattern;
    }

    private void correctLuma(boolean key) {
        int stride = shown.width;
        for (int block = 0; block < 16; block++) {
            int x = 16 * column + 4 * MB_BLK_OFF_LEFT[block];
            int y = 16 * row + 4 * MB_BLK_OFF_TOP[block];
            int at = y * stride + x;
            if (key) {
                fillWithMean(shown.luma, at, stride, y > 0 ? at - stride : -1, x > 0 ? at - 1 : -1);
            }
            Transform.forward(wanted.luma, shown.luma, at, stride, luma[block]);
            if (Transform.quantise(luma[block])) {
                pattern |= 1 << (block / 4);
                Transform.scale(luma[block], scaled);
                Transform.addInverse(scaled, shown.luma, at, stride);
            }
        }
    }

    private int correctChroma(int plane, byte[] from, byte[] to, boolean key) {
        int stride = shown.width / 2;
        int corner = 8 * (row * stride + column);
        boolean details = false;
        for (int block = 0; block < 4; block++) {
            int right = 4 * (block & 1);
            int down = 4 * (block >> 1) * stride;
            if (key) {
                // From the macroblock's neighbours. The two blocks off the diagonal prefer the side that they touch.
                int above = row > 0 && (block != 2 || column == 0) ? corner + right - stride : -1;
                int left = column > 0 && (block != 1 || row == 0) ? corner + down - 1 : -1;
                fillWithMean(to, corner + down + right, stride, above, left);
            }
            int[] levels = chroma[plane][block];
            Transform.forward(from, to, corner + down + right, stride, levels);
            chromaMeans[plane][block] = levels[0];
            levels[0] = 0;
            details |= Transform.quantise(levels);
        }
        if (!Transform.quantiseMeans(chromaMeans[plane]) && !details) {
            return 0;
        }
        Transform.scaleMeans(chromaMeans[plane], scaledMeans);
        for (int block = 0; block < 4; block++) {
            Transform.scale(chroma[plane][block], scaled);
            scaled[0] = scaledMeans[block];
            Transform.addInverse(scaled, to, corner + 4 * (block >> 1) * stride + 4 * (block & 1), stride);
        }
        return details ? ALL_CHROMA : CHROMA_MEANS;
    }

    /** DC prediction (§8.3.1.2.3, §8.3.4.1) from a row and a column of four, each of which may be missing, as −1. */
    private static void fillWithMean(byte[] plane, int at, int stride, int above, int left) {
        int sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += (above < 0 ? 0 : plane[above + i] & 255) + (left < 0 ? 0 : plane[left + i * stride] & 255);
        }
        int count = (above < 0 ? 0 : 4) + (left < 0 ? 0 : 4);
        byte mean = (byte) (count == 0 ? 128 : (sum + count / 2) / count);
        for (int i = 0; i < 4; i++) {
            Arrays.fill(plane, at + i * stride, at + i * stride + 4, mean);
        }
    }

    /** Writes the levels that the pattern names (§7.3.5.3). The coders must hear of the other blocks as well. */
    void writeResidual(BitWriter out) {
        for (int block = 0; block < 16; block++) {
            int x = 4 * column + MB_BLK_OFF_LEFT[block];
            int y = 4 * row + MB_BLK_OFF_TOP[block];
            write(out, lumaCoder, x, y, (pattern & (1 << (block / 4))) != 0, luma[block], 0);
        }
        for (int plane = 0; plane < 2 && pattern >= CHROMA_MEANS; plane++) {
            chromaCoders[plane].writeChrDCBlock(out, chromaMeans[plane], H264Const.totalZeros4, 0, 4, IN_ORDER);
        }
        for (int plane = 0; plane < 2; plane++) {
            for (int block = 0; block < 4; block++) {
                int x = 2 * column + (block & 1);
                int y = 2 * row + (block >> 1);
                write(out, chromaCoders[plane], x, y, pattern >= ALL_CHROMA, chroma[plane][block], 1);
            }
        }
    }

    private static void write(BitWriter out, CAVLC coder, int x, int y, boolean coded, int[] levels, int first) {
        if (coded) {
            coder.writeACBlock(
                    out, x, y, ANY, ANY, levels, H264Const.totalZeros16, first, 16 - first, CoeffTransformer.zigzag4x4);
        } else {
            coder.setZeroCoeff(x, y);
        }
    }
}
