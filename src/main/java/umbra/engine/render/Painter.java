package umbra.engine.render;

import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.display.Overlay;
import umbra.engine.sampling.RayBatch;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;

/** Makes the pixels of tiles. It serves one thread. */
public interface Painter {
    /** Paints the tile into its band, and returns the number of extra rays. Those overwrite the probe's ends. */
    int paint(Tile tile, RayHits centres, RayBatch batch);

    /** A painter for each thread that asks. */
    static ObjectPool<Painter> pool(
            Scene scene, Viewport viewport, Lighting lighting, ObjectPool<RayBatch> probes, Workers workers) {
        boolean blurred = scene.image().blur() > 0;
        BlurCells shared = blurred ? BlurCells.shared(scene, lighting, probes, workers) : null;
        return new ObjectPool<>(() -> {
            Painter painter =
                    blurred ? new TileBlur(scene, lighting, shared) : new TilePainter(scene, viewport, lighting);
            Overlay overlay = lighting.overlay();
            return overlay == null ? painter : overlay.over(painter);
        });
    }
}
