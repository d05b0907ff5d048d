package umbra.engine.render;

import umbra.engine.trace.RayEnds;

/** Makes the pixels of tiles. It serves one thread. */
interface Painter {
    /** Paints the tile into its band, and returns the number of extra rays. Those overwrite the probe's ends. */
    int paint(Tile tile, RayEnds centres, Probe probe);

    /** A painter for each thread that asks. */
    static Pool<Painter> pool(Scene scene, Viewport viewport, Lighting lighting, Pool<Probe> probes, Workers workers) {
        boolean blurred = scene.film().blur() > 0;
        BlurCells shared = blurred ? BlurCells.shared(scene, lighting, probes, workers) : null;
        return new Pool<>(() -> {
            Painter painter =
                    blurred ? new BlurPainter(scene, lighting, shared) : new TilePainter(scene, viewport, lighting);
            Overlay overlay = lighting.overlay();
            return overlay == null ? painter : overlay.over(painter);
        });
    }
}
