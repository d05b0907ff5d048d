package umbra.engine.observation;

import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.disk.Disk;
import umbra.engine.scene.Scene;

/**
 * How finely a picture is sampled. The detail in a hole's picture is the finer the nearer to the hole it lies, so each
 * size is a share of that distance, and a small picture has the flux of a large one. Sizes are in pixels.
 */
final class SamplingScales {
    /** Within this many M of the hole, the detail gets no finer. */
    private static final double CORE = 3;

    // With one sample, so many cells span the distance from the hole. They grow with the root of the samples.
    private static final double SMOOTH_CELLS = 1.5;
    private static final double EDGE_CELLS = 12;

    private final double cellsPerPixel;

    /** With one sample, the size of an edge's cells in a large picture. A disk that shows all its thin rings has finer ones. */
    private final double edgeCell;

    private final double side;
    private final double core;
    private final double holeColumn;
    private final double holeRow;

    SamplingScales(Scene scene) {
        Camera camera = scene.camera();
        ImageSettings image = scene.image();
        Disk disk = scene.disk();
        edgeCell = disk == null || disk.surface().endsEveryRay() ? 2 : 1;
        cellsPerPixel = Math.sqrt(image.samples());
        side = Math.max(image.width(), image.height());
        double pixelSize = camera.pixelSize(image);
        core = CORE / pixelSize / (camera.isAtInfinity() ? 1 : camera.distance());
        Projection.Bardeen screen = camera.projection() instanceof Projection.Bardeen flat ? flat : null;
        double[] hole = new double[3];
        new Attitude(camera)
                .toOwnAxes(1, screen == null ? 0 : -screen.alpha(), screen == null ? 0 : -screen.beta(), hole);
        holeColumn = hole[0] > 0 ? image.width() / 2.0 + hole[1] / hole[0] / pixelSize : Double.POSITIVE_INFINITY;
        holeRow = hole[0] > 0 ? image.height() / 2.0 - hole[2] / hole[0] / pixelSize : 0;
    }

    /** Whether any pixel may be too large for smooth light. */
    boolean splitsSmoothPixels() {
        return Math.min(core, side) < SMOOTH_CELLS * cellsPerPixel;
    }

    /** The largest cell at a place, however smooth its light. */
    double coarsest(double column, double row) {
        return scale(column, row) / (SMOOTH_CELLS * cellsPerPixel);
    }

    /** The size down to which a cell with an edge in it is split. */
    double finest(double column, double row) {
        return Math.min(edgeCell, scale(column, row) / EDGE_CELLS) / cellsPerPixel;
    }

    private double scale(double column, double row) {
        double across = column - holeColumn;
        double down = row - holeRow;
        return Math.min(side, Math.max(core, Math.sqrt(across * across + down * down)));
    }

    /** About how many rays a picture takes beyond its pixels' centres. */
    double extraRays(ImageSettings image) {
        double pixels = (double) image.width() * image.height();
        double octaves = Math.max(1, StrictMath.log(side / core) / StrictMath.log(2));
        double smoothCells = SMOOTH_CELLS * cellsPerPixel;
        double onEdges = 35 * cellsPerPixel * ((image.width() + image.height()) / edgeCell + 8 * EDGE_CELLS);
        return Math.min(onEdges, image.samples() * (pixels + 1000))
                + (splitsSmoothPixels() ? 30 * smoothCells * smoothCells * (1 + octaves) : 0);
    }
}
