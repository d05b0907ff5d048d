package umbra.renders;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.Band;
import umbra.engine.render.Film;
import umbra.engine.render.Layer;
import umbra.formats.JpegWriter;
import umbra.formats.Npz;
import umbra.formats.PngRows;
import umbra.formats.PngWriter;
import umbra.formats.SpooledArray;
import umbra.formats.Xmp;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.web.Words;

/** Writes a render's files as its bands come in. Layers wait in the job's scratch folder until all are whole. */
final class RenderFiles implements Closeable {

    private final RenderPlan plan;
    private final PictureTags tags;
    private final JobContext context;
    private final Map<Layer, SpooledArray> arrays = new EnumMap<>(Layer.class);
    private final Map<Layer, OutputStream> spools = new EnumMap<>(Layer.class);
    private final List<OutputStream> streams = new ArrayList<>();
    private @Nullable PngWriter png;
    private @Nullable JpegWriter jpeg;

    RenderFiles(RenderPlan plan, PictureTags tags, JobContext context) {
        this.tags = tags;
        this.plan = plan;
        this.context = context;
    }

    void open() throws IOException {
        Film film = plan.scene().film();
        if (plan.formats().contains(Format.PNG)) {
            png = new PngWriter(create(Format.PNG), film.width(), film.height(), tags.inPng(plan), context.executor());
        }
        if (plan.formats().contains(Format.JPEG)) {
            Xmp panorama = PictureTags.panorama(plan.scene()).orElse(null);
            jpeg = new JpegWriter(create(Format.JPEG), film.width(), film.height(), panorama);
        }
        for (Layer layer : plan.outputs().layers()) {
            String name = Words.of(layer);
            SpooledArray array = new SpooledArray(
                    name,
                    film.height(),
                    film.width(),
                    layer.holdsBytes(),
                    context.scratch().resolve(name));
            OutputStream spool = Files.newOutputStream(array.file());
            streams.add(spool);
            spools.put(layer, spool);
            arrays.put(layer, array);
        }
    }

    void add(Band band) {
        try {
            if (png != null) {
                png.write(band.rgb());
            }
            addToOtherFormats(band);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds the bands that a part has written to its {@link PartFiles}. */
    void add(FinishedPart<?> finished, PngRows.Checksum checksum) throws IOException {
        if (png != null) {
            try (InputStream chunks = finished.open(PartFiles.PNG_ROWS)) {
                png.append(chunks, checksum);
            }
        }
        if (PartFiles.hasBands(plan)) {
            try (InputStream bands = finished.open(PartFiles.BANDS)) {
                for (int band = finished.part().first(); band < finished.part().end(); band++) {
                    context.throwIfCancelled();
                    addToOtherFormats(PartFiles.readBand(plan, band, bands));
                }
            }
        }
    }

    void finish() throws IOException {
        if (png != null) {
            png.finish();
        }
        if (jpeg != null) {
            jpeg.finish();
        }
        if (plan.formats().contains(Format.NPZ)) {
            Npz.write(List.copyOf(arrays.values()), create(Format.NPZ));
        }
        if (plan.formats().contains(Format.FITS)) {
            new LayersFits(plan).write(arrays, tags.request(plan), create(Format.FITS));
        }
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (OutputStream stream : streams) {
            try {
                stream.close();
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void addToOtherFormats(Band band) throws IOException {
        if (jpeg != null) {
            jpeg.write(band.rgb());
        }
        for (Map.Entry<Layer, OutputStream> spool : spools.entrySet()) {
            spool.getValue().write(band.layer(spool.getKey()));
        }
    }

    private OutputStream create(Format format) throws IOException {
        OutputStream stream = context.create(format.file());
        streams.add(stream);
        return stream;
    }
}
