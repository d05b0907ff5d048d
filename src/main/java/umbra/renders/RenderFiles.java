package umbra.renders;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import umbra.engine.render.Band;
import umbra.engine.render.Film;
import umbra.engine.render.Layer;
import umbra.formats.JpegWriter;
import umbra.formats.Npz;
import umbra.formats.PictureWriter;
import umbra.formats.PngWriter;
import umbra.formats.SpooledArray;
import umbra.formats.Xmp;
import umbra.jobs.JobContext;
import umbra.web.Words;

/** Writes a render's files as its bands come in. Layers wait in the job's scratch folder until all are whole. */
final class RenderFiles implements Closeable {

    private final RenderPlan plan;
    private final PictureTags tags;
    private final JobContext context;
    private final List<PictureWriter> pictures = new ArrayList<>();
    private final Map<Layer, SpooledArray> arrays = new EnumMap<>(Layer.class);
    private final Map<Layer, OutputStream> spools = new EnumMap<>(Layer.class);
    private final List<OutputStream> streams = new ArrayList<>();

    RenderFiles(RenderPlan plan, PictureTags tags, JobContext context) {
        this.tags = tags;
        this.plan = plan;
        this.context = context;
    }

    void open() throws IOException {
        Film film = plan.scene().film();
        if (plan.formats().contains(Format.PNG)) {
            pictures.add(new PngWriter(
                    create(Format.PNG), film.width(), film.height(), tags.inPng(plan), context.executor()));
        }
        if (plan.formats().contains(Format.JPEG)) {
            Xmp panorama = PictureTags.panorama(plan.scene()).orElse(null);
            pictures.add(new JpegWriter(create(Format.JPEG), film.width(), film.height(), panorama));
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
            for (PictureWriter picture : pictures) {
                picture.write(band.rgb());
            }
            for (Map.Entry<Layer, OutputStream> spool : spools.entrySet()) {
                spool.getValue().write(band.layer(spool.getKey()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() throws IOException {
        for (PictureWriter picture : pictures) {
            picture.finish();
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

    private OutputStream create(Format format) throws IOException {
        OutputStream stream = context.create(format.file());
        streams.add(stream);
        return stream;
    }
}
