package umbra.engine.products;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import umbra.engine.Workers;
import umbra.engine.disk.Disk;
import umbra.engine.numerics.Interval;
import umbra.engine.scene.TraceMethod;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.mino.Kernel;

/**
 * Sums a line over the observer's whole sky, with rays of its own, so that no picture's frame or pixels play a part.
 * The sky is cut into wedges round the hole. A wedge is halved until its two radial scans are alike and g is linear between them, and is then
 * tiled with triangles whose flux goes into the bins exactly, which leaves no counting noise.
 */
public final class LineProfiler {
    /** A deeper one is not much wider than the tracer's errors. */
    public static final int MAX_SUBRING = 3;

    /** A multiple of 4, so that radial scans lie along a disk that is seen edge-on. */
    private static final int WEDGES = 64;

    private static final int MAX_HALVINGS = 14;

    /** A wedge is halved while the flux of an image, as a share of all, is uncertain by more than this. */
    private static final double FLUX_TOLERANCE = 1e-5;

    /** g is known to no better than this share, so no profile is narrower. */
    private static final double NARROWEST = 1e-7;

    private static final double SECONDS_PER_RAY = 1.5e-6;

    /**
     * A line, and the bins that it is wanted in.
     *
     * @param range in g, or null for the line's own
     */
    public record Line(
            LineEmission emission, int bins, @Nullable Interval range) {}

    private final TraceGeometry geometry;
    private final Disk disk;
    private final Line line;

    /** At either end, so that the curve rises from 0 and falls to it. Of a few bins, none can be spared. */
    private final int emptyBins;

    private final Kernel kernel;
    private final Workers workers;

    public LineProfiler(TraceGeometry geometry, Disk disk, Line line, Kernel kernel, Workers workers) {
        this.geometry = geometry;
        this.disk = disk;
        this.line = line;
        emptyBins = line.bins < 10 || line.range != null ? 0 : 1;
        this.kernel = kernel;
        this.workers = workers;
    }

    /** About how long a profile takes on one core. Its rays are always the fast tracer's. */
    public static double coreSeconds(TraceGeometry geometry, Line line) {
        DiskSurface disk = requireNonNull(geometry.disk());
        Interval radii = disk.radii();
        double images = disk.endsEveryRay() ? 1 : 2;
        double steps = steps(line.bins);
        double alongRadius = 30 * line.emission.steepness() * Math.log(radii.max() / radii.min());
        double rays = images * (700 + 3 * steps) * (500 + 2 * steps + alongRadius);
        return rays * SECONDS_PER_RAY * TraceMethod.slowdown(geometry);
    }

    /** Into how many steps the mesh cuts the range of g. */
    private static int steps(double bins) {
        return (int) Math.max(100, Math.min(bins, 1000));
    }

    /** Empty if no light of the disk reaches the observer. */
    public Optional<LineProfile> profile() {
        List<RadialScan> survey = new ArrayList<>();
        workers.inOrder(WEDGES, i -> () -> scanner().trace(angle(i), Double.POSITIVE_INFINITY), survey::add);
        double flux = survey.stream().mapToDouble(RadialScan::flux).sum() * angle(1);
        if (!(flux > 0)) {
            return Optional.empty();
        }
        double low = -extreme(survey, -1);
        double high = extreme(survey, 1);
        double padding = Math.max(0, NARROWEST * high - (high - low)) / 2;
        Interval range = new Interval(low - padding, high + padding);

        Wedge whole = new Wedge(range, flux);
        workers.inOrder(WEDGES, i -> () -> new Wedge(range, flux).sum(angle(i), angle(i + 1)), wedge -> {
            whole.histogram.add(wedge.histogram);
            whole.lostRays += wedge.lostRays;
            workers.progress().report(wedge.end / angle(WEDGES));
        });
        Histogram histogram = whole.histogram;
        if (line.range == null) {
            histogram.foldEnds();
        }
        int bins = line.bins;
        double[] density = new double[bins];
        System.arraycopy(histogram.density(), 0, density, emptyBins, bins - 2 * emptyBins);
        double margin = (double) emptyBins / (bins - 2 * emptyBins);
        Interval binned = line.range != null ? line.range : new Interval(range.at(-margin), range.at(1 + margin));
        return Optional.of(new LineProfile(
                range,
                binned,
                density,
                line.range == null ? histogram.binnedMean() : histogram.mean(),
                histogram.shareBeyond(),
                whole.lostRays));
    }

    /** Closes in on the position angle at which {@link RadialScan#extreme} is largest. */
    private double extreme(List<RadialScan> survey, int sign) {
        Comparator<RadialScan> byExtreme = Comparator.comparingDouble(scan -> scan.extreme(sign));
        RadialScan best = survey.stream().max(byExtreme).orElseThrow();
        double redshiftStep = Math.max(NARROWEST, (best.extreme(1) + best.extreme(-1)) / 200);
        DiskImageScanner scanner = scanner();
        for (double step = angle(1) / 2; step > 1e-5; step /= 2) {
            RadialScan before = scanner.trace(best.angle() - step, redshiftStep);
            RadialScan after = scanner.trace(best.angle() + step, redshiftStep);
            best = Stream.of(best, before, after).max(byExtreme).orElseThrow();
        }
        return best.extreme(sign);
    }

    private static double angle(int wedge) {
        return 2 * Math.PI * wedge / WEDGES;
    }

    private DiskImageScanner scanner() {
        return new DiskImageScanner(geometry, disk, line.emission, kernel, workers.progress());
    }

    private final class Wedge {
        private final DiskImageScanner scanner = scanner();
        private final Histogram histogram;
        private final double redshiftStep;
        private final double fluxTolerance;
        private final double fluxOfABin;
        private long lostRays;
        private double end;

        Wedge(Interval range, double wholeFlux) {
            Interval binned = line.range != null ? line.range : range;
            histogram = new Histogram(binned, line.bins - 2 * emptyBins);
            double width = range.max() - range.min();
            redshiftStep =
                    Math.max(NARROWEST * range.max(), width / steps(line.bins * width / (binned.max() - binned.min())));
            fluxTolerance = FLUX_TOLERANCE * wholeFlux;
            fluxOfABin = wholeFlux * Math.min(1, redshiftStep / width);
        }

        Wedge sum(double from, double to) {
            sum(scan(from), scan(to), 0, true);
            end = to;
            return this;
        }

        /** @param bent whether g may not be linear across it */
        private void sum(RadialScan first, RadialScan second, int halvings, boolean bent) {
            double width = second.angle() - first.angle();
            List<RadialScan.Pair> pairs = first.pairs(second);
            if (halvings < MAX_HALVINGS && (bent || pairs.stream().anyMatch(pair -> isUnlike(pair, width)))) {
                RadialScan middle = scan(first.angle() + width / 2);
                boolean stillBent = bends(first, middle, second, width);
                sum(first, middle, halvings + 1, stillBent);
                sum(middle, second, halvings + 1, stillBent);
                return;
            }
            for (RadialScan.Pair pair : pairs) {
                pair.one().addStrip(pair.other(), pair.isAlone() ? width / 2 : width, histogram);
            }
        }

        /** A line's horns lie where g is extreme. Neighbours are alike there, and yet a chord cuts the top off. */
        private boolean bends(RadialScan first, RadialScan middle, RadialScan second, double width) {
            List<RadialScan.Pair> before = middle.pairs(first);
            List<RadialScan.Pair> after = middle.pairs(second);
            return IntStream.range(0, middle.segments().size()).anyMatch(i -> {
                ImageSegment segment = before.get(i).one();
                // An image with less flux than a bin may bend so much more.
                double weight = Math.min(1, segment.flux() * width / fluxOfABin);
                return !before.get(i).isAlone()
                        && !after.get(i).isAlone()
                        && weight
                                        * segment.distanceToMean(
                                                before.get(i).other(),
                                                after.get(i).other())
                                > scanner.allowedBend(redshiftStep);
            });
        }

        private boolean isUnlike(RadialScan.Pair pair, double width) {
            double one = pair.one().flux() * width;
            double other = pair.isAlone() ? 0 : pair.other().flux() * width;
            return Math.abs(one - other) > fluxTolerance + 0.03 * Math.min(one, other)
                    || (one + other > fluxTolerance && pair.one().distanceTo(pair.other()) > 2 * redshiftStep);
        }

        private RadialScan scan(double angle) {
            RadialScan scan = scanner.trace(angle, redshiftStep / 2);
            lostRays += scan.lostRays();
            return scan;
        }
    }
}
