package umbra.renders.request.products;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Redshift;
import umbra.engine.numerics.Interval;
import umbra.engine.products.LineEmission;
import umbra.engine.products.LineProfiler;
import umbra.engine.scene.Scene;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.Observer;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.products.ProductsRequest.LineProfile;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the profile of a line. */
record LineResolver(ResolveContext context, Scene scene) {
    private static final String LINE = ProductsResolver.LINE_PROFILE;
    private static final double DEFAULT_INDEX = 3;
    private static final int DEFAULT_BINS = 200;

    /** A camera that shifts the line by a larger share is warned of. */
    private static final double NEGLIGIBLE_SHIFT = 1e-3;

    /** In g. */
    private static final double NARROWEST_RANGE = 1e-9;

    /** Null if there is no line to work out. */
    LineProfiler.@Nullable Line resolve(RecordBuilder<LineProfile> request, DiskRequest disk) {
        LineProfile given = request.build();
        if (!isPossible(given)) {
            return null;
        }
        warnOfANearCamera(disk, scene.geometry().observer());
        double index = request.fill(LineProfile::emissivityIndex, DEFAULT_INDEX);
        int bins = request.fill(LineProfile::bins, DEFAULT_BINS);
        double breakRadius = context.inM(given.breakRadius(), Double.POSITIVE_INFINITY);

        double outerIndex = index;
        if (given.breakRadius() == null) {
            context.noEffect(given.outerIndex(), LINE + "/outerIndex", "there is no breakRadius");
        } else {
            outerIndex = request.fill(LineProfile::outerIndex, DEFAULT_INDEX);

            if (!requireNonNull(scene.disk()).radii().contains(breakRadius)) {
                context.warn(
                        "no-break",
                        LINE + "/breakRadius",
                        "breakRadius " + context.show(breakRadius)
                                + " lies outside the disk, so one index holds for all of it");
            }
        }
        LineEmission emission = new LineEmission(
                index, breakRadius, outerIndex, requireNonNullElse(given.limb(), LineEmission.Limb.ISOTROPIC));
        return new LineProfiler.Line(emission, bins, range(given.range()));
    }

    private @Nullable Interval range(@Nullable List<Double> given) {
        if (given == null) {
            return null;
        }
        if (!(given.get(1) - given.get(0) >= NARROWEST_RANGE)) {
            context.reject(
                    LINE + "/range",
                    "range runs from " + Words.number(given.get(0)) + " to " + Words.number(given.get(1))
                            + "; use [min, max], with max at least " + Words.number(NARROWEST_RANGE) + " above min");
        }
        return new Interval(given.get(0), given.get(1));
    }

    private void warnOfANearCamera(DiskRequest disk, Observer observer) {
        if (disk.shift() == Redshift.Shift.NONE
                || disk.shift() == Redshift.Shift.DOPPLER
                || disk.isShiftApproximate()) {
            return;
        }
        // Light from the hole that has frequency 1 at the camera would have this one at infinity.
        double shift = 1
                        / (observer.frame().velocity().energy()
                                - observer.frame().forward().energy())
                - 1;
        if (Math.abs(shift) > NEGLIGIBLE_SHIFT) {
            context.warn(
                    "near-camera",
                    LINE,
                    "the camera's own place shifts the line by " + Words.number(100 * shift, 2)
                            + "% from what a far telescope sees; for that use the projection bardeen, or a camera at rest beyond "
                            + context.show(1002));
        }
    }

    private boolean isPossible(LineProfile given) {
        DiskSurface disk = scene.geometry().disk();
        if (disk == null) {
            context.noEffect(given, LINE, (scene.lensing() ? "" : "lensing is false, so ") + "there is no disk");
            return false;
        }
        if (scene.geometry().observer().isIngoing()) {
            context.reject(
                    LINE,
                    "a line profile is summed in the frame of an observer who hovers, and the ride has come too near the event horizon for that; use an earlier properTime, or leave lineProfile out and read the layer redshift");
            return false;
        }
        if (disk.subring() > LineProfiler.MAX_SUBRING) {
            context.reject(
                    "/subring",
                    "subring " + disk.subring() + " is too narrow for a line profile; use a subring from 0 to "
                            + LineProfiler.MAX_SUBRING + ", or leave lineProfile out");
        }

        return true;
    }
}
