package umbra.renders.output;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.camera.Tile;
import umbra.engine.render.Band;
import umbra.engine.render.Layer;
import umbra.formats.image.ExrRows;
import umbra.formats.image.PngRows;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.image.RenderFormat;

/**
 * The files in which a part of a render hands over its bands. The part compresses its own rows of the PNG and the EXR,
 * so that the one worker that joins the parts only has to copy them.
 */
public final class PartFiles implements Closeable {

    static final ResultFile PNG_ROWS = new ResultFile("png-rows", "application/octet-stream");

    static final ResultFile EXR_ROWS = new ResultFile("exr-rows", "application/octet-stream");

    /** What the other formats need of each band: its pixels for a JPEG, and then its layers. */
    static final ResultFile BANDS = new ResultFile("bands", "application/octet-stream");

    private final RenderPlan plan;
    private final OutputStream chunks;
    private final OutputStream bands;
    private final OutputStream exrChunks;
    private final PngRows png;
    private final ExrRows exr;

    public PartFiles(RenderPlan plan, int firstBand, JobContext context) throws IOException {
        this.plan = plan;
        chunks = hasPng(plan) ? context.create(PNG_ROWS) : OutputStream.nullOutputStream();
        bands = hasBands(plan) ? context.create(BANDS) : OutputStream.nullOutputStream();
        exrChunks = hasExr(plan) ? context.create(EXR_ROWS) : OutputStream.nullOutputStream();
        int width = plan.scene().image().width();
        png = new PngRows(chunks, width, plan.pixels(RenderFormat.PNG), context.executor());
        exr = new ExrRows(exrChunks, width, firstBand * Tile.HEIGHT, context.executor());
    }

    private static boolean hasExr(RenderPlan plan) {
        return plan.formats().contains(RenderFormat.EXR);
    }

    private static boolean hasPng(RenderPlan plan) {
        return plan.formats().contains(RenderFormat.PNG);
    }

    static boolean hasBands(RenderPlan plan) {
        return plan.formats().contains(RenderFormat.JPEG)
                || !plan.outputs().layers().isEmpty();
    }

    /** Reads the next band, which is the picture's band of this index. */
    static Band readBand(RenderPlan plan, int index, InputStream bands) throws IOException {
        Band band = Band.blank(plan.scene().image(), plan.outputs(), index);
        for (byte[] array : arrays(plan, band)) {
            new DataInputStream(bands).readFully(array);
        }
        return band;
    }

    public void add(Band band) {
        try {
            if (hasPng(plan)) {
                png.write(band);
            }
            if (hasExr(plan)) {
                exr.write(band);
            }
            for (byte[] array : arrays(plan, band)) {
                bands.write(array);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public PngRows.Checksum finish() throws IOException {
        exr.finish();
        png.finish();
        return png.checksum();
    }

    @Override
    public void close() throws IOException {
        try (bands;
                exrChunks) {
            chunks.close();
        }
    }

    private static List<byte[]> arrays(RenderPlan plan, Band band) {
        List<byte[]> arrays = new ArrayList<>();
        if (plan.formats().contains(RenderFormat.JPEG)) {
            arrays.add(band.rgb());
        }
        for (Layer layer : plan.outputs().layers().stream().sorted().toList()) {
            arrays.add(band.layer(layer));
        }
        return arrays;
    }
}
