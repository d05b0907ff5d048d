package umbra.engine.render;

import umbra.engine.camera.Viewport;
import umbra.engine.render.post.BlurCells;
import umbra.engine.render.post.BlurPainter;
import umbra.engine.render.post.Overlay;
import umbra.engine.trace.RayHits;

/** Makes the pixels of tiles. It serves one thread. */
public interface Painter {
    /** Paints the tile into its band, and returns the number of extra rays. Those overwrite the probe's ends. */
    int paint(Tile tile, RayHits centres, RayBatch batch);

    /** A painter for each thread that asks. */
    static BufferPool<Painter> pool(
            Scene scene, Viewport viewport, Lighting lighting, BufferPool<RayBatch> probes, Workers workers) {
        boolean blurred = scene.image().blur() > 0;
        BlurCells shared = blurred ? BlurCells.shared(scene, lighting, probes, workers) : null;
        return new BufferPool<>(() -> {
            Painter painter =
                    blurred ? new BlurPainter(scene, lighting, shared) : new TilePainter(scene, viewport, lighting);
            Overlay overlay = lighting.overlay();
            return overlay == null ? painter : overlay.over(painter);
        });
    }
}
