package umbra.sweeps;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import umbra.formats.RobotoTypeface;
import umbra.formats.image.PngWriter;
import umbra.jobs.JobContext;

/** A contact sheet while it is put together. Its pixels lie in a file, because they may not fit in memory. */
final class ContactSheet implements Closeable {

    /** A grey that sets off a black sky. */
    private static final Color BACKGROUND = new Color(44, 44, 44);

    private static final Color TEXT = new Color(236, 236, 236);
    private static final double TEXT_PER_LINE = 0.78;
    private static final int BAND_ROWS = 64;

    private final SheetLayout layout;
    private final int width;
    private final int height;
    private final RandomAccessFile pixels;

    ContactSheet(SheetLayout layout, Path file) throws IOException {
        this.layout = layout;
        width = Math.toIntExact(layout.width());
        height = Math.toIntExact(layout.height());
        byte[] row = new byte[3 * width];
        Arrays.fill(row, (byte) BACKGROUND.getRed());
        try (OutputStream blank = Files.newOutputStream(file)) {
            for (int y = 0; y < height; y++) {
                blank.write(row);
            }
        }
        pixels = new RandomAccessFile(file.toFile(), "rw");
    }

    /** Takes one picture's 8-bit RGB from the stream. */
    void addPicture(int point, InputStream rgb) throws IOException {
        int left = layout.left(point) + (layout.cellWidth() - layout.pictureWidth()) / 2;
        for (int y = 0; y < layout.pictureHeight(); y++) {
            put(left, layout.top(point) + y, rgb.readNBytes(3 * layout.pictureWidth()));
        }
    }

    void markRefused(int point) throws IOException {
        int top = layout.top(point) + Math.max(0, (layout.pictureHeight() - layout.lineHeight()) / 2);
        drawLine("refused", layout.left(point), top);
    }

    void addLabel(int point, List<String> lines) throws IOException {
        int top = layout.top(point) + layout.pictureHeight() + layout.lineHeight() / 8;
        for (int i = 0; i < lines.size(); i++) {
            drawLine(lines.get(i), layout.left(point), top + i * layout.lineHeight());
        }
    }

    /** Centred in a cell's width, and smaller if it would not fit. */
    private void drawLine(String text, int left, int top) throws IOException {
        BufferedImage line = new BufferedImage(layout.cellWidth(), layout.lineHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Shape outline = RobotoTypeface.REGULAR.outline(text);
        double length = outline.getBounds2D().getMaxX();
        double size = Math.min(TEXT_PER_LINE * line.getHeight(), line.getWidth() / length);
        Graphics2D pen = line.createGraphics();
        pen.setColor(BACKGROUND);
        pen.fillRect(0, 0, line.getWidth(), line.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(TEXT);
        pen.translate((line.getWidth() - size * length) / 2, Math.rint(TEXT_PER_LINE * line.getHeight()));
        pen.scale(size, size);
        pen.fill(outline);
        pen.dispose();
        for (int y = 0; y < line.getHeight(); y++) {
            put(left, top + y, (byte[]) line.getRaster().getDataElements(0, y, line.getWidth(), 1, null));
        }
    }

    private void put(int x, int y, byte[] rgb) throws IOException {
        pixels.seek(3 * ((long) y * width + x));
        pixels.write(rgb);
    }

    void writePng(JobContext context) throws IOException {
        pixels.seek(0);
        try (OutputStream out = context.create(SweepJob.SHEET)) {
            PngWriter png = new PngWriter(out, width, height, context.executor());
            for (int top = 0; top < height; top += BAND_ROWS) {
                context.throwIfCancelled();
                byte[] band = new byte[3 * width * Math.min(BAND_ROWS, height - top)];
                pixels.readFully(band);
                png.write(band);
            }
            png.finish();
        }
    }

    @Override
    public void close() throws IOException {
        pixels.close();
    }
}
