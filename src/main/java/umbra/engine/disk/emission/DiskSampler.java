package umbra.engine.disk.emission;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.disk.Disk;
import umbra.engine.disk.features.GasPoints;
import umbra.engine.light.LightSource;
import umbra.engine.light.SampleTable;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Records where rays cross the disk, cut down to what lighting them at any time needs. A row is one crossing. */
final class DiskSampler implements LightSource.Sampler {
    // The float columns. The radius is kept as a distance from the inner rim, so that a narrow disk keeps its digits.
    static final int FROM_RIM = 0;
    static final int SHIFT = 1;
    static final int SOLID_ANGLE = 2;
    static final int SLANT_DEPTH = 3;

    // Only with features: the fields of GasPoints. The delay is the one column of doubles.
    private static final int LOG_RADIUS = 4;
    private static final int TURN = 5;
    private static final int RATE = 6;
    private static final int RADIAL_SIGMA = 7;
    private static final int TURN_SIGMA = 8;

    /** The σ of the Gaussian that features are filtered with, in pixels. */
    private static final float FILTER_SIGMA = 0.5f;

    private final Disk disk;
    private final boolean hasFeatures;
    private final float logWidth;
    private final DoubleUnaryOperator depthByRadius;

    /** The first row of each central ray, and after the last ray's the number of their rows. */
    private final int[] firstRows;

    private byte[] orders = new byte[0];
    private SampleTable table = new SampleTable(0, 0, 0);
    private @Nullable Viewport viewport;
    private Tile tile = new Tile(0, 0, 0, 0, 0);

    // The squared changes of log r and of the turn from pixel to pixel, while they are summed.
    private float radialSpread;
    private float turnSpread;

    DiskSampler(Disk disk, int maxRays) {
        this.disk = disk;
        hasFeatures = !disk.features().isEmpty();
        logWidth = (float) StrictMath.log(disk.radii().max() / disk.radii().min());
        depthByRadius = disk.opacity().depthByRadius(disk.radii());
        firstRows = new int[maxRays + 1];
    }

    /** The gas at the first so many of the chosen hits, as points with no footprint. */
    static GasPoints pointsAt(Disk disk, RayHits hits, int[] chosen, int count) {
        DiskSampler sampler = new DiskSampler(disk, 0);
        sampler.table = sampler.newTable(count);
        for (int point = 0; point < count; point++) {
            sampler.add(hits, chosen[point], point);
        }
        return points(disk, sampler.table);
    }

    static GasPoints points(Disk disk, SampleTable table) {
        return new GasPoints(
                table.size(),
                disk.radii().min(),
                table.floats(FROM_RIM),
                table.floats(LOG_RADIUS),
                table.floats(TURN),
                table.floats(RATE),
                table.doubles(0),
                table.floats(RADIAL_SIGMA),
                table.floats(TURN_SIGMA));
    }

    @Override
    public SampleTable sampleCentres(Viewport viewport, Tile tile, RayHits centres) {
        this.viewport = viewport;
        this.tile = tile;
        if (centres.areAllSky(tile.rayCount())) {
            Arrays.fill(firstRows, 0);
            table = newTable(0);
            return table;
        }
        // Neighbouring tiles are much alike.
        table = newTable(Math.min(table.size(), tile.rayCount()));
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            addCrossings(centres, ray, ray);
            firstRows[ray + 1] = table.size();
        }
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0, ray = tile.ray(0, row); column < tile.columns(); column++, ray++) {
                if (firstRows[ray] < firstRows[ray + 1]) {
                    double solidAngle = viewport.solidAngle(tile.left() + column, tile.top() + row);
                    setExtent(firstRows[ray], firstRows[ray + 1], ray, (float) solidAngle, 1);
                }
            }
        }
        return table;
    }

    @Override
    public void sampleMore(int pixel, RayHits hits, int firstRay, int count, int firstSample) {
        int firstRow = table.size();
        for (int i = 0; i < count; i++) {
            addCrossings(hits, firstRay + i, firstSample + i);
        }
        float solidAngle = (float) requireNonNull(viewport).solidAngle(tile.columnOf(pixel), tile.rowOf(pixel));
        setExtent(firstRows[pixel], firstRows[pixel + 1], pixel, solidAngle, 1 + count);
        setExtent(firstRow, table.size(), pixel, solidAngle, 1 + count);
    }

    private SampleTable newTable(int capacity) {
        return hasFeatures ? new SampleTable(TURN_SIGMA + 1, 1, capacity) : new SampleTable(LOG_RADIUS, 0, capacity);
    }

    private void addCrossings(RayHits hits, int ray, int sample) {
        for (int hit = ray; hit != RayHits.NONE && hits.fate(hit) == Fate.DISK; hit = hits.next(hit)) {
            add(hits, hit, sample);
        }
    }

    private void add(RayHits hits, int hit, int sample) {
        int row = table.add(sample);
        double radius = hits.radius(hit);
        table.floats(FROM_RIM)[row] = (float) (radius - disk.radii().min());
        table.floats(SHIFT)[row] = (float) disk.redshift(hits, hit);
        table.floats(SLANT_DEPTH)[row] = (float) disk.slantDepth(depthByRadius, hits, hit);
        if (hasFeatures) {
            table.floats(LOG_RADIUS)[row] = (float) FastMath.log(radius);
            table.floats(TURN)[row] = (float) (GasPoints.TURNS_PER_RADIAN * hits.phi(hit));
            table.floats(RATE)[row] =
                    (float) (GasPoints.TURNS_PER_RADIAN * disk.flow().angularVelocity(radius));
            // A ray whose delay was lost shows the features at the wrong time, which is better than a hole.
            table.doubles(0)[row] = Double.isNaN(hits.delay(hit)) ? 0 : hits.delay(hit);
            orders = row < orders.length ? orders : Arrays.copyOf(orders, 2 * row + 1);
            orders[row] = (byte) hits.order(hit);
        }
    }

    /** Sets how much of the picture and of the disk some rows stand for. They are among so many samples of a pixel. */
    private void setExtent(int firstRow, int endRow, int pixel, float solidAngle, int samples) {
        Arrays.fill(table.floats(SOLID_ANGLE), firstRow, endRow, solidAngle * (1f / samples));
        for (int row = firstRow; row < endRow && hasFeatures && tile.apron() > 0; row++) {
            if (row == firstRow || orders[row] != orders[row - 1]) {
                measureFootprint(pixel, orders[row], samples);
            }
            table.floats(RADIAL_SIGMA)[row] = FILTER_SIGMA * (float) Math.sqrt(radialSpread);
            table.floats(TURN_SIGMA)[row] = FILTER_SIGMA * (float) Math.sqrt(turnSpread);
        }
    }

    /**
     * From the neighbours' crossings of the same order, however many rays the pixel has, so that edges show no seam.
     * Without such neighbours, the disk's whole width is spread over its rays.
     */
    private void measureFootprint(int pixel, int order, int samples) {
        radialSpread = 0;
        turnSpread = 0;
        int stride = tile.stride();
        boolean across =
                addSlope(pixel, 1, order) || addSlope(pixel - stride, 1, order) || addSlope(pixel + stride, 1, order);
        boolean down = addSlope(pixel, stride, order)
                || addSlope(pixel - 1, stride, order)
                || addSlope(pixel + 1, stride, order);
        radialSpread += across && down ? 0 : logWidth * logWidth / samples;
    }

    private boolean addSlope(int ray, int offset, int order) {
        int row = rowOf(ray, order);
        int before = rowOf(ray - offset, order);
        int after = rowOf(ray + offset, order);
        if (row < 0 || (before < 0 && after < 0)) {
            return false;
        }
        float perPixel = before < 0 || after < 0 ? 1 : 0.5f;
        int from = before < 0 ? row : before;
        int to = after < 0 ? row : after;
        float radial = perPixel * (table.floats(LOG_RADIUS)[to] - table.floats(LOG_RADIUS)[from]);
        float turn = table.floats(TURN)[to] - table.floats(TURN)[from];
        turn = perPixel * (turn - (float) Math.rint(turn));
        radialSpread += radial * radial;
        turnSpread += turn * turn;
        return true;
    }

    /** The row of a central ray's crossing of this order, or −1. */
    private int rowOf(int ray, int order) {
        for (int row = firstRows[ray]; row < firstRows[ray + 1]; row++) {
            if (orders[row] == order) {
                return row;
            }
        }
        return -1;
    }
}
