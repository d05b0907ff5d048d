package umbra.engine.render;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.KeptRays.Place;
import umbra.engine.render.KeptRays.Sheet;
import umbra.engine.shading.Disk;
import umbra.engine.shading.DiskShader;
import umbra.engine.shading.Exposure;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Kernel;

/**
 * Renders frames of a film that share their rays: scenes that differ only in their time, their disk's features and the
 * turn of their sky. The first frame traces, and the others only shade.
 */
public final class Reel {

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

    private final Film film;
    private final KeptRays kept;
    private final Workers workers;
    private final Pool<Probe> probes;
    private final Pool<Probe> fastProbes;
    private final Pool<TilePainter> tracers;
    private final Pool<BlockPainter> painters = new Pool<>(BlockPainter::new);
    private final @Nullable DiskShader shader;

    /** Without the film's exposure, it exposes for this scene. */
    public Reel(Scene scene, @Nullable Exposure exposure, KeptRays kept, Kernel kernel, Workers workers) {
        this.kept = kept;
        this.workers = workers;
        film = scene.film();
        Viewport viewport = new Viewport(scene.camera(), film.width(), film.height());
        probes = Probe.pool(scene, kernel, workers);
        fastProbes = scene.integration() == null ? probes : Probe.pool(scene.tracedBy(null), kernel, workers);
        Disk disk = scene.disk();
        shader = disk == null
                ? null
                : new DiskShader(
                        disk,
                        exposure != null ? exposure : fastProbes.use(probe -> Meter.of(scene, disk, probe)),
                        film.exposure());
        Lighting forTracing = new Lighting(shader, null, null, kept);
        tracers = new Pool<>(() -> new TilePainter(scene, viewport, forTracing, true));
    }

    /** Hands the bands to the sink from top to bottom, on the calling thread. */
    public Frame render(Scene scene, Consumer<Band> sink) {
        Disk disk = scene.disk();
        DiskShader now = shader == null || disk == null ? null : shader.with(disk);
        Lighting lighting = Lighting.of(scene, now, kept, fastProbes, workers);
        BlurCells cells = film.blur() > 0 ? BlurCells.shared(scene, lighting, probes, workers) : null;
        Pool<BlurPainter> blurPainters = new Pool<>(() -> new BlurPainter(scene, lighting, cells));
        Tiling tiling = new Tiling(
                film,
                Outputs.PICTURE,
                Tile.apronFor(scene),
                scene.integration() == null ? Tile.WIDTH : Tile.SLOW_WIDTH,
                film.width(),
                0,
                Band.count(film.height()));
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

    private Frame paint(Tile tile, Scene scene, Lighting lighting, Pool<BlurPainter> blurPainters) {
        Tally traced = new Tally();
        TracedBlock block = kept.at(
                Place.of(Sheet.PICTURE, tile),
                scene.disk(),
                () -> probes.use(probe -> tracers.use(tracer -> tracer.trace(tile, probe, traced))));
        // The flux comes from the sharp picture, also where a blurred one is painted.
        double flux = painters.use(painter -> painter.paint(block, tile, scene, lighting));
        if (film.blur() > 0) {
            traced.countExtraRays(probes.use(probe -> blurPainters.use(painter -> painter.paint(tile, probe))));
        }
        Overlay overlay = lighting.overlay();
        if (overlay != null) {
            overlay.drawOn(tile);
        }
        return new Frame(traced.rays(), flux, traced.pixels(Fate.UNRESOLVED));
    }
}
