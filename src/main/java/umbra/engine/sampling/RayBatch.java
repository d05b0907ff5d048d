package umbra.engine.sampling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;

/** A batch of rays through a viewport, with the tracer that follows them. It serves one thread at a time. */
public final class RayBatch {

    private final Tracer tracer;
    private final Progress progress;
    private final Rays rays;
    private RayHits hits;
    private @Nullable RayHits reflection;

    /** Null unless the disk has features and the camera is far. */
    private final @Nullable FarDelays farDelays;

    /** Null unless the disk has features. */
    private final double @Nullable [] delays;

    public RayBatch(Scene scene, Kernel kernel, int capacity, Progress progress) {
        tracer = scene.method().tracer(scene.geometry(), kernel);
        delays = scene.hasFeatures() ? new double[capacity] : null;
        farDelays = scene.hasFeatures() ? FarDelays.ofFarCamera(scene, kernel, capacity) : null;
        this.progress = progress;
        rays = new Rays(capacity);
        hits = new RayHits(capacity);
    }

    /** A probe of a tile's size for each thread that asks. */
    public static ObjectPool<RayBatch> pool(Scene scene, Kernel kernel, Workers workers) {
        return new ObjectPool<>(() -> new RayBatch(scene, kernel, Tile.MAX_RAYS, workers.progress()));
    }

    /** Traces the centres of a block of pixels, row after row. */
    public RayHits traceBlock(Viewport viewport, int left, int top, int columns, int rows) {
        aim(viewport, left, top, columns, rows);
        return trace();
    }

    /** Traces the centres of a tile's pixels, and of its apron. */
    public RayHits traceTile(Viewport viewport, Tile tile) {
        aim(viewport, tile);
        return trace();
    }

    /** Puts aside the mirror image of the tile that was traced last, before extra rays overwrite that. */
    public void keepReflection(Tile tile) {
        if (reflection == null) {
            reflection = new RayHits(Tile.MAX_RAYS);
        }
        reflection.reflect(hits, tile.stride(), tile.rows() + 2 * tile.apron());
    }

    /** Leaves the probe as if it had traced the twin of that tile. */
    public RayHits takeReflection(Viewport viewport, Tile twin) {
        aim(viewport, twin);
        RayHits reflected = Objects.requireNonNull(reflection);
        reflection = hits;
        hits = reflected;
        return hits;
    }

    /** Traces what the caller has put into {@link #rays}. */
    public RayHits trace() {
        tracer.trace(rays, hits, progress);
        return hits;
    }

    public void addDelays() {
        tracer.addDelays(rays, hits, progress);
    }

    /** Finds when the light of the rays that were traced last left the disk, if it has features that this matters to. */
    public void timeFeatures() {
        if (delays == null) {
            return;
        }
        if (farDelays != null) {
            farDelays.measure(rays, hits, delays, progress);
        } else {
            addDelays();
            for (int ray = 0; ray < rays.size(); ray++) {
                // A ray whose delay was lost shows the features at the wrong time, which is better than a hole.
                delays[ray] = Double.isNaN(hits.delay(ray)) ? 0 : hits.delay(ray);
            }
        }
    }

    /** How long ago a ray's light left the disk, once {@link #timeFeatures} has run. */
    public double featureDelay(int ray) {
        return delays == null ? 0 : delays[ray];
    }

    public Rays rays() {
        return rays;
    }

    private void aim(Viewport viewport, Tile tile) {
        int apron = tile.apron();
        aim(viewport, tile.left() - apron, tile.band().top() - apron, tile.stride(), tile.rows() + 2 * apron);
    }

    private void aim(Viewport viewport, int left, int top, int columns, int rows) {
        rays.clear();
        for (int row = top; row < top + rows; row++) {
            for (int column = left; column < left + columns; column++) {
                viewport.addPixel(column, row, rays);
            }
        }
    }
}
