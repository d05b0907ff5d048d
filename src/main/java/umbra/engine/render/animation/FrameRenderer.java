package umbra.engine.render.animation;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.Disk;
import umbra.engine.disk.DiskLight;
import umbra.engine.disk.Exposure;
import umbra.engine.display.Overlay;
import umbra.engine.render.Band;
import umbra.engine.render.BlurCells;
import umbra.engine.render.ExposureMeter;
import umbra.engine.render.Lighting;
import umbra.engine.render.Outputs;
import umbra.engine.render.RenderStats;
import umbra.engine.render.TileBlur;
import umbra.engine.render.TilePainter;
import umbra.engine.render.Tiling;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.RayCache.Place;
import umbra.engine.sampling.RayCache.Sheet;
import umbra.engine.scene.Scene;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;

/**
 * Renders frames of a film that share their rays: scenes that differ only in their time, their disk's features and the
 * turn of their sky. The first frame traces, and the others only shade.
 */
public final class FrameRenderer {

    /**
     * What a frame came to.
     *
     * @param rays those that were traced for it
     * @param flux the disk's light in the frame over all frequencies, in W/m². On Bardeen's screen it is that times the
     *     square of the distance in M
     * @param unresolved how many pixels' rays were lost, of those that were traced
     */
    public record Frame(long rays, double flux, long unresolved) {
        private Frame plus(Frame other) {
            return new Frame(rays + other.rays, flux + other.flux, unresolved + other.unresolved);
        }
    }

    private final ImageSettings image;
    private final RayCache kept;
    private final Workers workers;
    private final ObjectPool<RayBatch> probes;
    private final ObjectPool<RayBatch> fastProbes;
    private final ObjectPool<TilePainter> tracers;
    private final ObjectPool<BlockPainter> painters = new ObjectPool<>(BlockPainter::new);
    private final @Nullable DiskLight shader;

    /** Without the film's exposure, it exposes for this scene. */
    public FrameRenderer(Scene scene, @Nullable Exposure exposure, RayCache kept, Kernel kernel, Workers workers) {
        this.kept = kept;
        this.workers = workers;
        image = scene.image();
        Viewport viewport = new Viewport(scene.camera(), image.width(), image.height());
        probes = RayBatch.pool(scene, kernel, workers);
        fastProbes = !(scene.method() instanceof umbra.engine.scene.TraceMethod.Reference)
                ? probes
                : RayBatch.pool(scene.tracedBy(scene.method().fastest()), kernel, workers);
        Disk disk = scene.disk();
        shader = disk == null
                ? null
                : new DiskLight(
                        disk,
                        exposure != null ? exposure : fastProbes.use(batch -> ExposureMeter.of(scene, disk, batch)),
                        image.exposure());
        Lighting forTracing = new Lighting(shader, null, null, kept);
        tracers = new ObjectPool<>(() -> new TilePainter(scene, viewport, forTracing, true));
    }

    /** Hands the bands to the sink from top to bottom, on the calling thread. */
    public Frame render(Scene scene, Consumer<Band> sink) {
        Disk disk = scene.disk();
        DiskLight now = shader == null || disk == null ? null : shader.with(disk);
        Lighting lighting = Lighting.of(scene, now, kept, fastProbes, workers);
        BlurCells cells = image.blur() > 0 ? BlurCells.shared(scene, lighting, probes, workers) : null;
        ObjectPool<TileBlur> blurPainters = new ObjectPool<>(() -> new TileBlur(scene, lighting, cells));
        Tiling tiling = new Tiling(
                image,
                Outputs.PICTURE,
                Tile.apronFor(scene),
                !(scene.method() instanceof umbra.engine.scene.TraceMethod.Reference) ? Tile.WIDTH : Tile.SLOW_WIDTH,
                image.width(),
                0,
                Band.count(image.height()));
        Frame[] total = {new Frame(0, 0, 0)};
        workers.inOrder(
                tiling.count(),
                index -> {
                    Tile tile = tiling.next();
                    return () -> new Finished(index, tile, paint(tile, scene, lighting, blurPainters));
                },
                finished -> {
                    total[0] = total[0].plus(finished.frame());
                    if (tiling.endsItsBand(finished.tile())) {
                        sink.accept(finished.tile().band());
                    }
                    workers.progress().report((finished.index() + 1.0) / tiling.count());
                });
        return total[0];
    }

    private record Finished(int index, Tile tile, Frame frame) {}

    private Frame paint(Tile tile, Scene scene, Lighting lighting, ObjectPool<TileBlur> blurPainters) {
        RenderStats traced = new RenderStats();
        TracedBlock block = kept.at(
                Place.of(Sheet.PICTURE, tile),
                scene.disk(),
                () -> probes.use(batch -> tracers.use(tracer -> tracer.trace(tile, batch, traced))));
        // The flux comes from the sharp picture, also where a blurred one is painted.
        double flux = painters.use(painter -> painter.paint(block, tile, scene, lighting));
        if (image.blur() > 0) {
            traced.countExtraRays(probes.use(batch -> blurPainters.use(painter -> painter.paint(tile, batch))));
        }
        Overlay overlay = lighting.overlay();
        if (overlay != null) {
            overlay.drawOn(tile);
        }
        return new Frame(traced.rays(), flux, traced.pixels(Fate.UNRESOLVED));
    }
}
