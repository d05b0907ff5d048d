package umbra.engine.render;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.Disk;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.mino.Kernel;

/** Renders a scene tile by tile. A pixel depends only on the scene, and not on the threads or the order of the tiles. */
public final class Renderer {

    private final Scene scene;
    private final Outputs outputs;
    private final Workers workers;
    private final Viewport viewport;
    private final ObjectPool<RayBatch> probes;
    /** The exposure and the glow come from the fast tracer, and so are the same by every method. */
    private final ObjectPool<RayBatch> fastProbes;

    private final int apron;

    /** Null unless features show in a layer. */
    private final @Nullable FeatureField featureField;

    public Renderer(Scene scene, Outputs outputs, Kernel kernel, Workers workers) {
        this.scene = scene;
        this.outputs = outputs;
        this.workers = workers;
        ImageSettings image = scene.image();
        viewport = new Viewport(scene.camera(), image.width(), image.height());
        probes = RayBatch.pool(scene, kernel, workers);
        fastProbes = !(scene.method() instanceof umbra.engine.scene.TraceMethod.Reference)
                ? probes
                : RayBatch.pool(scene.tracedBy(scene.method().fastest()), kernel, workers);
        apron = outputs.picture() ? Tile.apronFor(scene) : 0;
        Disk disk = scene.disk();
        featureField = disk != null && scene.hasFeatures() && outputs.layers().contains(Layer.TEMPERATURE)
                ? FeatureField.of(disk)
                : null;
    }

    /** Hands the bands to the sink from top to bottom, on the calling thread. */
    public RenderStats render(Consumer<Band> sink) {
        return render(0, Band.count(scene.image().height()), sink);
    }

    /** Renders only the bands from the first up to, and without, the end. They are the same as in the whole. */
    public RenderStats render(int firstBand, int endBand, Consumer<Band> sink) {
        ImageSettings image = scene.image();
        Lighting lighting = outputs.picture() ? Lighting.of(scene, fastProbes, workers) : Lighting.NONE;
        ObjectPool<Painter> painters = Painter.pool(scene, viewport, lighting, probes, workers);
        int tileWidth =
                !(scene.method() instanceof umbra.engine.scene.TraceMethod.Reference) ? Tile.WIDTH : Tile.SLOW_WIDTH;
        int traced = scene.hasMirroredRays() ? image.width() / 2 : image.width();
        Tiling tiling = new Tiling(image, outputs, apron, tileWidth, traced, firstBand, endBand);
        RenderStats total = new RenderStats();
        workers.inOrder(
                tiling.count(),
                index -> {
                    Tile tile = tiling.next();
                    return () -> new Finished(index, tile, probes.use(batch -> renderTile(tile, batch, painters)));
                },
                finished -> {
                    total.add(finished.stats());
                    if (tiling.endsItsBand(finished.tile())) {
                        sink.accept(finished.tile().band());
                    }
                    workers.progress().report((finished.index() + 1.0) / tiling.count());
                });
        return total;
    }

    private record Finished(int index, Tile tile, RenderStats stats) {}

    private RenderStats renderTile(Tile tile, RayBatch batch, ObjectPool<Painter> painters) {
        RayHits hits = batch.traceTile(viewport, tile);
        if (!scene.hasMirroredRays()) {
            return finishTile(tile, hits, batch, painters);
        }
        batch.keepReflection(tile);
        RenderStats stats = finishTile(tile, hits, batch, painters);
        Tile twin = tile.mirrored();
        stats.add(finishTile(twin, batch.takeReflection(viewport, twin), batch, painters));
        return stats;
    }

    private RenderStats finishTile(Tile tile, RayHits hits, RayBatch batch, ObjectPool<Painter> painters) {
        RenderStats stats = new RenderStats();
        stats.countPixels(tile, hits);
        if (outputs.layers().contains(Layer.DELAY)) {
            batch.addDelays();
        }
        if (featureField != null) {
            batch.timeFeatures();
        }
        for (Layer layer : outputs.layers()) {
            fill(layer, tile, hits, batch);
        }
        if (outputs.picture()) {
            stats.countExtraRays(painters.use(painter -> painter.paint(tile, hits, batch)));
        }
        return stats;
    }

    private void fill(Layer layer, Tile tile, RayHits hits, RayBatch batch) {
        ByteBuffer values = tile.band().buffer(layer);
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                int ray = tile.ray(column, row);
                double value = featureField != null && layer == Layer.TEMPERATURE && hits.fate(ray) == Fate.DISK
                        ? featureField.temperature(hits, ray, batch.featureDelay(ray))
                        : layer.of(hits, ray, scene.disk(), outputs.units());
                if (layer.holdsBytes()) {
                    values.put(tile.pixel(column, row), (byte) (int) value);
                } else {
                    // NaNs differ in their sign bit by how they arose, and files must not.
                    values.putLong(Double.BYTES * tile.pixel(column, row), Double.doubleToLongBits(value));
                }
            }
        }
    }
}
