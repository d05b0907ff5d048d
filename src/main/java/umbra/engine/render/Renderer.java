package umbra.engine.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.emission.Exposure;
import umbra.engine.observation.Beam;
import umbra.engine.observation.Telescope;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.mino.Kernel;

/**
 * Renders a still, or the frames of a film that share their rays, tile by tile. A pixel depends only on the scene, and
 * not on the threads or the order of the tiles.
 */
public final class Renderer {

    private final Scene scene;
    private final Outputs outputs;
    private final Kernel kernel;
    private final Workers workers;
    private final @Nullable Exposure exposure;
    private final Viewport viewport;
    private final ObjectPool<RayBatch> batches;
    private final LayerValues layerValues;

    /** Null without a picture, and for an observation. */
    private final @Nullable Lighting lighting;

    /** For a still, which is exposed for itself. */
    public Renderer(Scene scene, Outputs outputs, Kernel kernel, Workers workers) {
        this(scene, outputs, kernel, workers, null, RayCache.NONE);
    }

    /** For a film, with its exposure if it has one. */
    public Renderer(
            Scene scene, Outputs outputs, Kernel kernel, Workers workers, @Nullable Exposure exposure, RayCache cache) {
        this.scene = scene;
        this.outputs = outputs;
        this.kernel = kernel;
        this.workers = workers;
        this.exposure = exposure;
        viewport = scene.viewport();
        batches = new ObjectPool<>(() -> new RayBatch(scene, kernel, Tile.MAX_RAYS, workers.progress()));
        layerValues = new LayerValues(scene, outputs.layers(), outputs.units());
        lighting = outputs.picture() && scene.observation() == null
                ? new Lighting(scene, exposure, cache, kernel, batches, workers)
                : null;
    }

    /** Hands the bands to the sink from top to bottom, on the calling thread. */
    public RenderStats render(Consumer<Band> sink) {
        return render(scene, sink);
    }

    /**
     * Renders only the bands from the first up to, and without, the end. They are the same as in the whole. An
     * observation has no such parts: see {@link #measure}.
     */
    public RenderStats render(int firstBand, int endBand, Consumer<Band> sink) {
        return render(rows(firstBand, endBand), scene, sink);
    }

    /** Renders a scene that differs from this one only in its time, its disk's features and the turn of its sky. */
    public RenderStats render(Scene frame, Consumer<Band> sink) {
        Tile whole = wholePicture();
        if (frame.observation() == null) {
            return render(whole, frame, sink);
        }
        Telescope.Measurement measured = measure(frame, whole);
        RenderStats stats = measured.stats();
        stats.setObserved(develop(measured.image(), sink));
        return stats;
    }

    /** Measures some bands of an observation. Its beam and its colours need them all, so {@link #develop} follows. */
    public Telescope.Measurement measure(int firstBand, int endBand) {
        return measure(scene, rows(firstBand, endBand));
    }

    private Telescope.Measurement measure(Scene frame, Tile part) {
        return new Telescope(frame, kernel, workers)
                .measure(part, outputs.layers().contains(Layer.OPTICAL_DEPTH));
    }

    /** Hands over the bands of an observation whose whole image has been measured. */
    public RenderStats.Observed develop(StokesImage sharp, Consumer<Band> sink) {
        StokesImage smoothed = Beam.of(scene).smooth(sharp, workers);
        paint(wholePicture(), new ObservedPainter(scene, outputs, smoothed, exposure, workers), 0, sink);
        return new RenderStats.Observed(sharp, smoothed);
    }

    private Tile wholePicture() {
        return rows(0, Band.count(scene.image().height()));
    }

    private Tile rows(int firstBand, int endBand) {
        ImageSettings image = scene.image();
        int top = firstBand * Tile.HEIGHT;
        return new Tile(0, top, image.width(), Math.min(endBand * Tile.HEIGHT, image.height()) - top, 0);
    }

    private RenderStats render(Tile part, Scene frame, Consumer<Band> sink) {
        FramePainter painter = lighting == null ? null : new FramePainter(frame, outputs, part, lighting, workers);
        return paint(part, painter, outputs.picture() && scene.needsNeighbours() ? 1 : 0, sink);
    }

    private RenderStats paint(Tile part, @Nullable TilePainter painter, int apron, Consumer<Band> sink) {
        ImageSettings image = scene.image();

        // With mirror symmetry, each tile of the left half brings its twin.
        int width = scene.hasMirroredRays() ? image.width() / 2 : image.width();
        List<Tile> tiles = Tile.covering(0, part.top(), width, part.rows(), scene.tileWidth(), apron);
        Deque<Band> bands = new ArrayDeque<>();
        RenderStats total = new RenderStats();
        workers.inOrder(
                tiles.size(),
                index -> {
                    Tile tile = tiles.get(index);
                    if (tile.left() == 0) {
                        bands.add(Band.blank(image, outputs, tile.top() / Tile.HEIGHT));
                    }
                    Band band = bands.getLast();
                    return () -> Map.entry(index, batches.use(batch -> renderTiles(tile, band, batch, painter)));
                },
                finished -> {
                    total.add(finished.getValue());
                    Tile tile = tiles.get(finished.getKey());
                    if (tile.left() + tile.columns() == width) {
                        sink.accept(bands.remove());
                    }
                    workers.progress().report((finished.getKey() + 1.0) / tiles.size());
                });
        return total;
    }

    private RenderStats renderTiles(Tile first, Band band, RayBatch batch, @Nullable TilePainter painter) {
        RenderStats stats = new RenderStats();
        for (Tile tile : scene.hasMirroredRays() ? List.of(first, first.mirrored(band.width())) : List.of(first)) {
            if (painter == null) {
                traceCentres(tile, band, batch, stats);
            } else {
                painter.paint(tile, band, batch, () -> findCentres(tile, band, batch, stats), stats);
            }
        }
        return stats;
    }

    /** For the picture, which is the same whether or not layers are traced beside it. */
    private RayHits findCentres(Tile tile, Band band, RayBatch batch, RenderStats stats) {
        if (!scene.interpolatesRays()) {
            return traceCentres(tile, band, batch, stats);
        }
        if (!outputs.layers().isEmpty()) {
            traceCentres(tile, band, batch, stats);
        }
        RayHits hits = scene.hasMirroredRays() && tile.left() >= band.width() / 2
                ? batch.interpolator().reflected()
                : batch.interpolator().hitsOf(viewport, tile);
        if (outputs.layers().isEmpty()) {
            stats.countPixels(tile, hits);
        }
        return hits;
    }

    private RayHits traceCentres(Tile tile, Band band, RayBatch batch, RenderStats stats) {
        RayHits hits = scene.hasMirroredRays()
                ? batch.traceOrReflect(viewport, tile, tile.mirrored(band.width()))
                : batch.traceTile(viewport, tile);
        stats.countPixels(tile, hits);
        layerValues.fill(band, tile, hits, batch);
        return hits;
    }
}
