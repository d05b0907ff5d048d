package umbra.renders.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.ImageSettings;
import umbra.engine.render.Band;
import umbra.engine.render.Layer;
import umbra.engine.sampling.RenderStats;
import umbra.formats.Closer;
import umbra.formats.data.Npz;
import umbra.formats.data.SpooledArray;
import umbra.formats.image.ExrWriter;
import umbra.formats.image.JpegWriter;
import umbra.formats.image.PngRows;
import umbra.formats.image.PngWriter;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.Part;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.image.RenderFormat;
import umbra.web.validation.Words;

/** Writes a render's files as its bands come in. Layers wait in the job's scratch folder until all are whole. */
public final class RenderFiles implements Closeable {

    private final RenderPlan plan;
    private final PictureMetadata tags;
    private final JobContext context;
    private final Map<Layer, SpooledArray> arrays = new EnumMap<>(Layer.class);
    private final Map<Layer, OutputStream> spools = new EnumMap<>(Layer.class);
    private final Closer streams = new Closer();
    private @Nullable PngWriter png;
    private @Nullable ExrWriter exr;
    private @Nullable JpegWriter jpeg;

    public RenderFiles(RenderPlan plan, PictureMetadata tags, JobContext context) {
        this.tags = tags;
        this.plan = plan;
        this.context = context;
    }

    public void open() throws IOException {
        ImageSettings image = plan.scene().image();
        if (plan.formats().contains(RenderFormat.PNG)) {
            png = tags.png(plan, create(RenderFormat.PNG), context.executor());
        }
        if (plan.formats().contains(RenderFormat.EXR)) {
            exr = new ExrWriter(
                    create(RenderFormat.EXR),
                    image.width(),
                    image.height(),
                    tags.of(plan),
                    context.scratch(),
                    context.executor());
        }
        if (plan.formats().contains(RenderFormat.JPEG)) {
            jpeg = tags.jpeg(plan, create(RenderFormat.JPEG));
        }
        for (Layer layer : plan.outputs().layers()) {
            String name = Words.of(layer);
            SpooledArray array = new SpooledArray(
                    name,
                    image.height(),
                    image.width(),
                    layer.holdsBytes(),
                    context.scratch().resolve(name));
            spools.put(layer, streams.register(Files.newOutputStream(array.file())));
            arrays.put(layer, array);
        }
    }

    public void add(Band band) {
        try {
            if (png != null) {
                png.write(band);
            }
            if (exr != null) {
                exr.write(band);
            }
            addToOtherFormats(band);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds the bands that a part has written to its {@link PartFiles}. */
    public void add(FinishedPart<?> finished, Part bands, PngRows.Checksum checksum) throws IOException {
        if (png != null) {
            try (InputStream chunks = finished.open(PartFiles.PNG_ROWS)) {
                png.append(chunks, checksum);
            }
        }
        if (exr != null) {
            try (InputStream chunks = finished.open(PartFiles.EXR_ROWS)) {
                exr.append(chunks);
            }
        }
        if (PartFiles.hasBands(plan)) {
            try (InputStream in = finished.open(PartFiles.BANDS)) {
                for (int band = bands.first(); band < bands.end(); band++) {
                    context.throwIfCancelled();
                    addToOtherFormats(PartFiles.readBand(plan, band, in));
                }
            }
        }
    }

    /** Ends the files, once the whole render has come to this. */
    public void finish(RenderStats stats) throws IOException {
        if (png != null) {
            png.finish();
        }
        if (exr != null) {
            exr.finish();
        }
        if (jpeg != null) {
            jpeg.finish();
        }
        if (plan.formats().contains(RenderFormat.NPZ)) {
            List<Npz.Series> axes = Boolean.TRUE.equals(plan.request().axes()) ? ScreenAxes.of(plan) : List.of();
            Npz.write(List.copyOf(arrays.values()), axes, create(RenderFormat.NPZ));
        }
        if (plan.formats().contains(RenderFormat.FITS)) {
            new LayersFits(plan).write(arrays, tags.request(plan), create(RenderFormat.FITS));
            RenderStats.Observed observed = stats.observed();
            if (observed != null) {
                new StokesFits(plan, context).write(observed.smoothed(), tags.request(plan));
            }
        }
    }

    @Override
    public void close() throws IOException {
        streams.close();
    }

    private void addToOtherFormats(Band band) throws IOException {
        if (jpeg != null) {
            jpeg.write(band.rgb());
        }
        for (Map.Entry<Layer, OutputStream> spool : spools.entrySet()) {
            spool.getValue().write(band.layer(spool.getKey()));
        }
    }

    private OutputStream create(RenderFormat format) throws IOException {
        return streams.register(context.create(format.file()));
    }
}
