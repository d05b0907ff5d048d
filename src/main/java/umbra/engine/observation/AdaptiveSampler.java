package umbra.engine.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesSource;
import umbra.engine.trace.mino.Kernel;

/**
 * Chooses the rays of a tile and their weights. A pixel in smooth light has one, through its centre. Any other is a
 * square cell with rays at its centre and its corners, which is split into four while it holds an edge or a sharp bend
 * of the light. A ring that is thinner than a cell is found all the same, since the rays on its two sides take
 * different routes. It serves one thread.
 */
final class AdaptiveSampler {
    /** So many pixels are refined together: enough for full batches, and few enough for the cache. */
    private static final int PIXELS_AT_ONCE = 256;

    /** A square of this size in pixels, with the indexes of its points. */
    private record Cell(double size, int centre, int topLeft, int topRight, int bottomLeft, int bottomRight) {}

    private final boolean refines;
    private final SamplingScales scales;
    private final double tolerance;
    private final PointTracer tracer;
    private final SamplePoints points = new SamplePoints();

    /**
     * @param tolerance how much flux a cell may be in doubt about, in the units of {@link SamplePoints}. If it is
     *     infinite, edges are not looked for either
     */
    AdaptiveSampler(Scene scene, double tolerance, Kernel kernel, Progress progress) {
        this.tolerance = tolerance;
        refines = scene.image().samples() > 1;
        scales = new SamplingScales(scene);
        tracer = new PointTracer(scene, kernel, progress);
    }

    /** Hands over the tile's points in some runs, each of which is good until the next. It needs an apron to refine. */
    void sample(Tile tile, RenderStats stats, Consumer<SamplePoints> sink) {
        points.setCentres(tile);
        tracer.measure(points, 0, stats);
        int[] rough = refines ? roughPixels(tile) : new int[0];
        sink.accept(points);
        for (int first = 0; first < rough.length; first += PIXELS_AT_ONCE) {
            points.clear();
            List<Cell> cells = new ArrayList<>();
            for (int i = first; i < Math.min(first + PIXELS_AT_ONCE, rough.length); i++) {
                cells.add(wholePixel(tile, rough[i]));
            }
            refine(cells);
            stats.countExtraRays(points.size);
            sink.accept(points);
        }
    }

    /** Adds the tile's light to a spectrometer. One ray a pixel is chosen without being traced first. */
    void addTo(StokesSource.Spectrometer spectrometer, Tile tile) {
        if (refines) {
            sample(tile, new RenderStats(), chosen -> tracer.addTo(spectrometer, chosen));
        } else {
            points.setCentres(tile);
            tracer.addTo(spectrometer, points);
        }
    }

    /** The pixels that their centres do not do justice to. Those lose their weight. */
    private int[] roughPixels(Tile tile) {
        IntStream.Builder rough = IntStream.builder();
        int stride = tile.stride();
        boolean splitsSmooth = scales.splitsSmoothPixels();
        for (int row = 0; row < tile.rows(); row++) {
            for (int pixel = tile.ray(0, row); pixel < tile.ray(tile.columns(), row); pixel++) {
                // The neighbours lie √2 times as far as a cell's corners, so the light bends twice as much.
                if (isRough(0.5, pixel, pixel - 1, pixel + 1, pixel - stride, pixel + stride)
                        || (splitsSmooth && scales.coarsest(points.columns[pixel], points.rows[pixel]) < 1)) {
                    rough.add(pixel);
                    points.weights[pixel] = 0;
                }
            }
        }
        return rough.build().toArray();
    }

    private boolean isRough(double area, int centre, int a, int b, int c, int d) {
        int[] routes = points.routes;
        int route = routes[centre];
        if (routes[a] != route || routes[b] != route || routes[c] != route || routes[d] != route) {
            return tolerance < Double.POSITIVE_INFINITY;
        }
        double around = 0.25 * (points.intensity(a) + points.intensity(b) + points.intensity(c) + points.intensity(d));
        return area * Math.abs(around - points.intensity(centre)) > tolerance;
    }

    private Cell wholePixel(Tile tile, int pixel) {
        int centre = points.add(tile.columnOf(pixel) + 0.5, tile.rowOf(pixel) + 0.5, pixel, 0);
        return new Cell(
                1,
                centre,
                beside(centre, -0.5, -0.5),
                beside(centre, 0.5, -0.5),
                beside(centre, -0.5, 0.5),
                beside(centre, 0.5, 0.5));
    }

    /** Level by level, so that the rays come in large batches. */
    private void refine(List<Cell> pixels) {
        List<Cell> cells = pixels;
        for (int measured = 0; !cells.isEmpty(); ) {
            tracer.measure(points, measured, null);
            measured = points.size;
            List<Cell> quarters = new ArrayList<>();
            for (Cell cell : cells) {
                if (needsSplitting(cell)) {
                    split(cell, quarters);
                } else {
                    weigh(cell);
                }
            }
            cells = quarters;
        }
    }

    private boolean needsSplitting(Cell cell) {
        double column = points.columns[cell.centre];
        double row = points.rows[cell.centre];
        return cell.size > scales.coarsest(column, row)
                || (cell.size > scales.finest(column, row)
                        && isRough(
                                cell.size * cell.size,
                                cell.centre,
                                cell.topLeft,
                                cell.topRight,
                                cell.bottomLeft,
                                cell.bottomRight));
    }

    private void split(Cell cell, List<Cell> into) {
        double half = cell.size / 2;
        double quarter = cell.size / 4;
        int middle = cell.centre;
        int top = beside(middle, 0, -half);
        int left = beside(middle, -half, 0);
        int right = beside(middle, half, 0);
        int bottom = beside(middle, 0, half);
        into.add(new Cell(half, beside(middle, -quarter, -quarter), cell.topLeft, top, left, middle));
        into.add(new Cell(half, beside(middle, quarter, -quarter), top, cell.topRight, middle, right));
        into.add(new Cell(half, beside(middle, -quarter, quarter), left, middle, cell.bottomLeft, bottom));
        into.add(new Cell(half, beside(middle, quarter, quarter), middle, right, bottom, cell.bottomRight));
    }

    /** By the rule that is exact for cubics. */
    private void weigh(Cell cell) {
        double twelfth = cell.size * cell.size / 12;
        points.weights[cell.centre] += 8 * twelfth;
        points.weights[cell.topLeft] += twelfth;
        points.weights[cell.topRight] += twelfth;
        points.weights[cell.bottomLeft] += twelfth;
        points.weights[cell.bottomRight] += twelfth;
    }

    private int beside(int point, double across, double down) {
        return points.add(points.columns[point] + across, points.rows[point] + down, points.pixels[point], 0);
    }
}
