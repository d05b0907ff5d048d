package umbra.engine.render;

import java.util.function.Supplier;
import umbra.engine.camera.Tile;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RenderStats;
import umbra.engine.trace.RayHits;

/** Paints the tiles of one frame. Any thread may call it. */
interface TilePainter {
    /** The supplier has the batch trace the tile's centres, and fills the layers that are read off those. */
    void paint(Tile tile, Band band, RayBatch batch, Supplier<RayHits> centres, RenderStats stats);
}
