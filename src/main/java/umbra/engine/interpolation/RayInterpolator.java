package umbra.engine.interpolation;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;

/**
 * Finds the hits of a tile's pixel centres from as few traced rays as it can. It tries cells of 8, 4 and 2 pixels a
 * side in turn, and traces each pixel that is in no smooth cell. The lattice is fixed to the picture, so a pixel does
 * not depend on its tile. It serves one thread.
 */
public final class RayInterpolator {

    /** Traces the rays that the consumer adds, with the delays that the picture needs. */
    public interface Tracing {
        RayHits trace(Consumer<Rays> aim);
    }

    private static final int COARSEST = 8;

    // The grid holds a tile, rounded outwards to whole cells, and one more cell on each side.
    private static final int GRID_COLUMNS = Tile.WIDTH + 5 * COARSEST;
    private static final int GRID_POINTS = GRID_COLUMNS * (Tile.HEIGHT + 5 * COARSEST);
    private static final int UNTRACED = -1;

    private final Tracing tracing;
    private final LatticeNodes nodes = new LatticeNodes(GRID_POINTS / 4);
    private final Stencil stencil;
    private final RayHits hits = new RayHits(Tile.MAX_RAYS);
    private final RayHits reflection = new RayHits(Tile.MAX_RAYS);
    private final int[] nodeByPoint = new int[GRID_POINTS];
    private final int[] pointsToTrace = new int[Tile.MAX_RAYS];

    /** The top left points of the cells that are still open. */
    private int[] cells = new int[Tile.MAX_RAYS];

    private int[] smallerCells = new int[Tile.MAX_RAYS];
    private int cellCount;

    // The picture's pixel at the grid's first point, and the tile's place in the grid, with its apron.
    private int gridLeft;
    private int gridTop;
    private int left;
    private int top;
    private int right;
    private int bottom;

    /** @param onSky what the picture reads of a ray that ends on the sky. The rest is left as it was */
    public RayInterpolator(Tracing tracing, Set<RayHits.Column> onSky) {
        stencil = new Stencil(nodes, onSky);
        this.tracing = tracing;
    }

    /** The mirror image of the last tile's hits. */
    public RayHits reflected() {
        reflection.reflect(hits, right - left, bottom - top);
        return reflection;
    }

    /** The hits are numbered as the tile's rays, and are good until the next call. */
    public RayHits hitsOf(Viewport viewport, Tile tile) {
        begin(tile);
        for (int size = COARSEST; size > 1; size /= 2) {
            traceNodes(viewport, size);
            fillOrSplitCells(size);
        }
        traceRest(viewport);
        return hits;
    }

    private void begin(Tile tile) {
        // Nodes lie on the apron of tiles that begin at a multiple of the coarsest size.
        left = COARSEST + Math.floorMod(tile.left() - tile.apron() + 1, COARSEST);
        top = COARSEST + Math.floorMod(tile.top() - tile.apron() + 1, COARSEST);
        right = left + tile.stride();
        bottom = top + tile.rows() + 2 * tile.apron();
        gridLeft = tile.left() - tile.apron() - left;
        gridTop = tile.top() - tile.apron() - top;
        hits.reset(tile.rayCount());
        nodes.clear();
        stencil.clear();
        Arrays.fill(nodeByPoint, UNTRACED);
        cellCount = 0;
        for (int y = COARSEST; y < bottom; y += COARSEST) {
            for (int x = COARSEST; x < right; x += COARSEST) {
                cells[cellCount++] = y * GRID_COLUMNS + x;
            }
        }
    }

    private void traceNodes(Viewport viewport, int size) {
        int count = 0;
        for (int cell = 0; cell < cellCount; cell++) {
            for (int corner = 0; corner < Stencil.NODES; corner++) {
                int point = pointOf(cells[cell], corner, size);
                if (nodeByPoint[point] == UNTRACED) {
                    nodeByPoint[point] = nodes.size() + count;
                    pointsToTrace[count++] = point;
                }
            }
        }
        nodes.addAll(trace(viewport, count), count);
    }

    private static int pointOf(int cell, int corner, int size) {
        return cell + size * ((corner / Stencil.SIDE - 1) * GRID_COLUMNS + corner % Stencil.SIDE - 1);
    }

    private void fillOrSplitCells(int size) {
        int open = 0;
        for (int cell = 0; cell < cellCount; cell++) {
            for (int corner = 0; corner < Stencil.NODES; corner++) {
                stencil.set(corner, nodeByPoint[pointOf(cells[cell], corner, size)]);
            }
            int x = cells[cell] % GRID_COLUMNS;
            int y = cells[cell] / GRID_COLUMNS;
            if (stencil.isSmooth(size)) {
                stencil.fill(size, x - left, y - top, right - left, bottom - top, hits);
                continue;
            }
            int half = size / 2;
            for (int quarter = 0; quarter < 4; quarter++) {
                int column = x + half * (quarter % 2);
                int row = y + half * (quarter / 2);
                if (column + half > left && column < right && row + half > top && row < bottom) {
                    smallerCells[open++] = row * GRID_COLUMNS + column;
                }
            }
        }
        int[] spare = cells;
        cells = smallerCells;
        smallerCells = spare;
        cellCount = open;
    }

    /** The cells that are left are single pixels. */
    private void traceRest(Viewport viewport) {
        int count = 0;
        for (int cell = 0; cell < cellCount; cell++) {
            int point = cells[cell];
            if (nodeByPoint[point] == UNTRACED) {
                pointsToTrace[count++] = point;
            } else {
                hits.copyRay(nodes.hits(), nodeByPoint[point], rayAt(point));
            }
        }
        RayHits traced = trace(viewport, count);
        for (int ray = 0; ray < count; ray++) {
            hits.copyRay(traced, ray, rayAt(pointsToTrace[ray]));
        }
    }

    private int rayAt(int point) {
        return (point / GRID_COLUMNS - top) * (right - left) + point % GRID_COLUMNS - left;
    }

    private RayHits trace(Viewport viewport, int count) {
        return tracing.trace(rays -> {
            for (int i = 0; i < count; i++) {
                int point = pointsToTrace[i];
                viewport.addPixel(gridLeft + point % GRID_COLUMNS, gridTop + point / GRID_COLUMNS, rays);
            }
        });
    }
}
