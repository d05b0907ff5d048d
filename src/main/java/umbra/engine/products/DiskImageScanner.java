package umbra.engine.products;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import umbra.engine.Progress;
import umbra.engine.disk.Disk;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.Fate;
import umbra.engine.trace.LorentzBoost;
import umbra.engine.trace.RayHits;
import umbra.engine.trace.Rays;
import umbra.engine.trace.TraceGeometry;
import umbra.engine.trace.Tracer;
import umbra.engine.trace.mino.Kernel;
import umbra.engine.trace.mino.MinoTracer;

/**
 * Finds the disk's images along radial scans, for one thread. Rays on either side of an image differ in how they crossed
 * the equator, so bisection between such rays finds an image however thin it is.
 *
 * <p>A ray lies scale × sinh(s) from the hole, in radians or in M on Bardeen's screen, so that even steps in s serve a
 * disk of any size.
 */
final class DiskImageScanner {
    private static final int BATCH = 256;
    private static final double COARSE_STEP = 0.2;

    /** Crossings of this order and above are not told apart, and count only where a ray happens on them. */
    private static final int DEEP_ORDER = 4;

    /** Each subring is about this much narrower than the one before, e^−π without spin. */
    private static final double SUBRING_RATIO = 0.05;

    /** How far g may depart from a chord, as a share of a step in g. */
    private static final double MAX_BEND = 0.003;

    /** In finest steps. Images that are narrower are too faint for their bends to show. */
    private static final double FINEST_BENT_STEP = 500;

    /** The error in g, as a share of the gas's speed. */
    private static final double NOISE = 1e-8;

    /** Bounds the work where rays are lost at random. */
    private static final int MAX_POINTS = 20_000;

    /** What lies behind gas that passes less than this share of the light is dark. */
    private static final double MIN_TRANSMITTANCE = 1e-6;

    /** The work for each ray besides its tracing. */
    private static final double SECONDS_PER_POINT = 0.5e-6;

    /**
     * One ray.
     *
     * @param route tells apart rays with an edge between them
     */
    private record Point(double s, long route, List<Crossing> crossings) {

        @Nullable
        Crossing of(int image) {
            for (Crossing crossing : crossings) {
                if (crossing.image == image) {
                    return crossing;
                }
            }
            return null;
        }
    }

    /** @param intensity of the line's photons, as they reach the observer */
    private record Crossing(int image, double logRadius, double redshift, double opacity, double intensity) {}

    private final Tracer tracer;

    /** Null for an observer at rest. A moving one's rays are laid out at rest, where the images lie round the hole. */
    private final @Nullable LorentzBoost boost;

    private final Rays rays = new Rays(BATCH);
    private final RayHits hits = new RayHits(BATCH);
    private final Progress progress;
    private final Disk disk;
    private final LineEmission emission;
    private final boolean flat;
    private final double scale;
    private final double end;
    private final int deep;
    private final double finestStep;
    private final double logRadiusStep;
    private int lostRays;

    DiskImageScanner(TraceGeometry geometry, Disk disk, LineEmission emission, Kernel kernel, Progress progress) {
        this.disk = disk;
        this.emission = emission;
        this.progress = progress;
        TraceGeometry atRest = geometry.atRest();
        tracer = new MinoTracer(atRest, Accuracy.HIGH, kernel);
        boost = atRest.equals(geometry) ? null : new LorentzBoost(geometry.spacetime(), geometry.observer());
        flat = geometry.observer().isAtInfinity();
        double core = Math.min(1, disk.radii().min());
        double outer = disk.radii().max();
        scale = flat ? core : Math.min(0.2, core / geometry.observer().radius());
        double size = Math.abs(geometry.spacetime().spin())
                + Math.abs(geometry.spacetime().charge());
        double farthest = (flat ? 2 * (outer + size) + 10 : Math.PI) / scale;
        end = StrictMath.log(farthest + Math.sqrt(farthest * farthest + 1));
        int subring = Math.max(0, Objects.requireNonNull(geometry.disk()).subring());
        // The rays on either side of a subring differ in the order after its own.
        deep = Math.max(DEEP_ORDER, subring + 2);
        finestStep = Math.max(
                1e-6
                        * StrictMath.pow(SUBRING_RATIO, subring)
                        * Math.min(1, outer / disk.radii().min() - 1),
                4 * Math.ulp(end));
        logRadiusStep = 0.15 / emission.steepness();
    }

    /** @param redshiftStep the most by which g may differ between neighbouring points */
    RadialScan trace(double angle, double redshiftStep) {
        lostRays = 0;
        int steps = (int) Math.ceil(end / COARSE_STEP);
        List<Double> wanted = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            wanted.add(end * i / steps);
        }
        List<Point> points = List.of();
        while (!wanted.isEmpty() && points.size() < MAX_POINTS) {
            points = merged(points, traced(angle, wanted));
            wanted.clear();
            for (int i = 1; i < points.size(); i++) {
                if (needsRayBetween(points.get(i - 1), points.get(i), redshiftStep)
                        || bends(points, i - 1, i, redshiftStep)
                        || bends(points, i, i, redshiftStep)) {
                    wanted.add((points.get(i - 1).s + points.get(i).s) / 2);
                }
            }
        }
        return new RadialScan(angle, segments(points), lostRays);
    }

    private boolean needsRayBetween(Point inner, Point outer, double redshiftStep) {
        double step = outer.s - inner.s;
        boolean unlike = inner.route != outer.route;
        for (int i = 0; !unlike && i < inner.crossings.size(); i++) {
            Crossing one = inner.crossings.get(i);
            Crossing other = outer.crossings.get(i);
            unlike = step > COARSE_STEP / 6
                    || Math.abs(other.redshift - one.redshift) > redshiftStep
                    || Math.abs(other.logRadius - one.logRadius) > logRadiusStep
                    || Math.abs(other.intensity - one.intensity) > 0.2 * (other.intensity + one.intensity)
                    || Math.abs(other.opacity - one.opacity) > 0.1 * (other.opacity + one.opacity);
        }
        return unlike && step > finestStep;
    }

    /** How far g may depart from the chord between two points, which is never less than its own error. */
    double allowedBend(double redshiftStep) {
        return Math.max(MAX_BEND * redshiftStep, NOISE / Math.sqrt(disk.radii().min()));
    }

    /** Whether g bends so much about one point that it is not linear in the step that ends at another. */
    private boolean bends(List<Point> points, int middle, int end, double redshiftStep) {
        double step = points.get(end).s - points.get(end - 1).s;
        if (middle == 0 || middle == points.size() - 1 || step <= FINEST_BENT_STEP * finestStep) {
            return false;
        }
        Point before = points.get(middle - 1);
        Point at = points.get(middle);
        Point after = points.get(middle + 1);
        for (int i = 0; i < at.crossings.size() && before.route == at.route && at.route == after.route; i++) {
            double g = at.crossings.get(i).redshift;
            double slopeChange = (after.crossings.get(i).redshift - g) / (after.s - at.s)
                    - (g - before.crossings.get(i).redshift) / (at.s - before.s);
            if (Math.abs(slopeChange) / (after.s - before.s) * step * step / 4 > allowedBend(redshiftStep)) {
                return true;
            }
        }
        return false;
    }

    private List<Point> traced(double angle, List<Double> places) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        List<Point> points = new ArrayList<>(places.size());
        for (int first = 0; first < places.size(); first += BATCH) {
            List<Double> batch = places.subList(first, Math.min(first + BATCH, places.size()));
            rays.clear();
            for (double s : batch) {
                double offset = offset(s);
                double aside = flat ? offset : FastMath.sin(offset);
                rays.add(flat ? 1 : FastMath.cos(offset), aside * cos, aside * sin);
            }
            tracer.trace(rays, hits, progress);
            progress.spend(SECONDS_PER_POINT * hits.size());
            for (int ray = 0; ray < batch.size(); ray++) {
                points.add(point(batch.get(ray), ray));
            }
        }
        return points;
    }

    private Point point(double s, int ray) {
        lostRays += hits.fate(hits.end(ray)) == Fate.UNRESOLVED ? 1 : 0;
        List<Crossing> crossings = new ArrayList<>(1);
        long route = 0;
        double transmittance = 1;
        double doppler = boost == null ? 1 : boost.dopplerFactor(rays, ray);
        hits.scalePhoton(ray, 1 / doppler);
        for (int hit = ray; hit != RayHits.NONE && transmittance > MIN_TRANSMITTANCE; hit = hits.next(hit)) {
            Fate fate = hits.fate(hit);
            int order = hits.order(hit);
            // One byte: the hit's fate, and how the ray crossed the equator before it.
            int image = (order < deep ? order * deep + hits.gapCrossings(hit) + 1 : 0) * 8
                    + (order < deep || fate == Fate.DISK ? fate.code() : 0);
            route = route << 8 | image;
            if (fate == Fate.DISK) {
                double logRadius = FastMath.log(hits.radius(hit) / disk.radii().min());
                double g = disk.redshift(hits, hit);
                double opacity = disk.opacity(hits, hit);
                // I/ν³ is the same along a ray, and so the photons of a line arrive as g³. Aberration shrinks its solid
                // angle.
                double emitted =
                        emission.emissivity(hits.radius(hit), disk.radii().min())
                                * emission.limb().at(disk.flow().emissionCosine(hits, hit));
                double intensity = g * g * g * emitted / (doppler * doppler);
                crossings.add(new Crossing(image, logRadius, g, opacity, transmittance * opacity * intensity));
                transmittance *= order < deep ? 1 - opacity : 0;
            }
        }
        return new Point(s, route, crossings);
    }

    private static List<Point> merged(List<Point> old, List<Point> added) {
        List<Point> all = new ArrayList<>(old.size() + added.size());
        int i = 0;
        for (Point point : added) {
            while (i < old.size() && old.get(i).s < point.s) {
                all.add(old.get(i++));
            }
            all.add(point);
        }
        all.addAll(old.subList(i, old.size()));
        return all;
    }

    private List<ImageSegment> segments(List<Point> points) {
        List<ImageSegment> segments = new ArrayList<>();
        for (int first = 0; first < points.size(); first++) {
            for (Crossing crossing : points.get(first).crossings) {
                if (first == 0 || points.get(first - 1).of(crossing.image) == null) {
                    List<Point> run = points.subList(first, points.size()).stream()
                            .takeWhile(point -> point.of(crossing.image) != null)
                            .toList();
                    if (run.size() > 1) {
                        segments.add(segment(run, crossing.image));
                    }
                }
            }
        }
        return segments;
    }

    private ImageSegment segment(List<Point> points, int image) {
        List<Crossing> crossings = points.stream()
                .map(point -> Objects.requireNonNull(point.of(image)))
                .toList();
        double[] fluxes = new double[points.size() - 1];
        double inner = offset(points.get(0).s);
        for (int i = 0; i < fluxes.length; i++) {
            double outer = offset(points.get(i + 1).s);
            double middle = (inner + outer) / 2;
            double area = (outer - inner) * (flat ? middle : FastMath.sin(middle));
            fluxes[i] = area * (crossings.get(i).intensity + crossings.get(i + 1).intensity) / 2;
            inner = outer;
        }
        return new ImageSegment(
                image,
                crossings.stream().mapToDouble(Crossing::logRadius).toArray(),
                crossings.stream().mapToDouble(Crossing::redshift).toArray(),
                fluxes);
    }

    private double offset(double s) {
        return scale * FastMath.sinh(s);
    }
}
