package umbra.formats.video;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The 256 colours of a whole GIF. With a palette for each frame, as Java's own writer would choose, still parts of the
 * picture would flicker. It serves one thread.
 */
public final class Palette {

    private static final int SIZE = 256;

    /** For the stars and the labels, which small samples of an animation miss. The first is black. */
    private static final int GREYS = 16;

    /** Colours are counted, and looked up, in cells of 4 × 4 × 4 levels. */
    private static final int CELLS = 1 << 18;

    private final int[] colors = new int[SIZE];

    /** For each cell, 1 more than its colour's index, or 0 until that is first wanted. */
    private final short[] nearest = new short[CELLS];

    /** Chooses the colours for these sRGB pixels by median cut (Heckbert 1982). */
    public Palette(List<byte[]> samples) {
        int[] counts = new int[CELLS];
        for (byte[] rgb : samples) {
            for (int at = 0; at < rgb.length; at += 3) {
                counts[cell(rgb[at] & 255, rgb[at + 1] & 255, rgb[at + 2] & 255)]++;
            }
        }
        List<Box> boxes = new ArrayList<>();
        boxes.add(new Box(
                IntStream.range(0, CELLS).filter(cell -> counts[cell] > 0).toArray(), counts));
        while (boxes.size() < SIZE - GREYS) {
            Box widest =
                    boxes.stream().max(Comparator.comparingDouble(Box::error)).orElseThrow();
            if (widest.cells.length < 2) {
                break;
            }
            boxes.remove(widest);
            boxes.addAll(widest.halves(counts));
        }
        for (int grey = 0; grey < GREYS; grey++) {
            colors[grey] = 0x010101 * (255 * grey / (GREYS - 1));
        }
        for (int box = 0; box < boxes.size(); box++) {
            colors[GREYS + box] = boxes.get(box).color();
        }
    }

    IndexColorModel model() {
        return new IndexColorModel(8, SIZE, colors, 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    /** The index of about the nearest colour. */
    byte indexOf(int red, int green, int blue) {
        int cell = cell(red, green, blue);
        if (nearest[cell] == 0) {
            nearest[cell] = (short) (1 + search(cell));
        }
        return (byte) (nearest[cell] - 1);
    }

    private int search(int cell) {
        int best = 0;
        int minDistance = Integer.MAX_VALUE;
        for (int index = 0; index < SIZE; index++) {
            int distance = 0;
            for (int channel = 0; channel < 3; channel++) {
                int difference = level(cell, channel) - ((colors[index] >> (8 * channel)) & 255);
                distance += difference * difference;
            }
            if (distance < minDistance) {
                minDistance = distance;
                best = index;
            }
        }
        return best;
    }

    private static int cell(int red, int green, int blue) {
        return (red >> 2 << 12) | (green >> 2 << 6) | (blue >> 2);
    }

    /** A cell's blue, green or red, spread so that black and white stay as they are. */
    private static int level(int cell, int channel) {
        return ((cell >> (6 * channel)) & 63) * 255 / 63;
    }

    /** Some cells that are to share a colour. Each weighs the root of its count, lest a dark sky take all colours. */
    private static final class Box {
        private final int[] cells;
        private final double[] means = new double[3];
        private final double[] errors = new double[3];

        Box(int[] cells, int[] counts) {
            this.cells = cells;
            for (int channel = 0; channel < 3; channel++) {
                double weights = Double.MIN_NORMAL;
                double sum = 0;
                double squares = 0;
                for (int cell : cells) {
                    double weight = Math.sqrt(counts[cell]);
                    weights += weight;
                    sum += weight * level(cell, channel);
                    squares += weight * level(cell, channel) * level(cell, channel);
                }
                means[channel] = sum / weights;
                errors[channel] = cells.length < 2 ? 0 : squares - sum * means[channel];
            }
        }

        double error() {
            return errors[0] + errors[1] + errors[2];
        }

        /** Cut at the mean of the channel that varies most. */
        List<Box> halves(int[] counts) {
            int channel = errors[0] > Math.max(errors[1], errors[2]) ? 0 : errors[1] > errors[2] ? 1 : 2;
            IntPredicate low = cell -> level(cell, channel) < means[channel];
            return List.of(
                    new Box(IntStream.of(cells).filter(low).toArray(), counts),
                    new Box(IntStream.of(cells).filter(low.negate()).toArray(), counts));
        }

        int color() {
            return (int) ((Math.round(means[2]) << 16) | (Math.round(means[1]) << 8) | Math.round(means[0]));
        }
    }
}
