package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Appearance;
import umbra.engine.disk.Atmosphere;
import umbra.engine.disk.Disk;
import umbra.engine.disk.GasFlow;
import umbra.engine.disk.Opacity;
import umbra.engine.disk.Redshift;
import umbra.engine.disk.features.Feature;
import umbra.engine.disk.features.Features;
import umbra.engine.numerics.Interval;
import umbra.engine.trace.DiskSurface;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the disk. */
public record DiskResolver(ResolveContext context, RecordBuilder<DiskRequest> request) {

    private static final double DEFAULT_OUTER_RADIUS = 20;

    /** Stable orbits may reach an extremal horizon, or the photon orbit of a naked singularity, where no disk can be. */
    private static final double CLEARANCE = 1.01;

    /** The narrowest disk, as a share of its radius. */
    private static final double NARROWEST = 1e-9;

    /**
     * Null if the disk is off, if the spacetime has no room for one, or after an error.
     *
     * @param time at the camera, in M
     */
    public @Nullable Disk resolve(double time, @Nullable Integer subring, DiskDefaults defaults) {
        DiskRequest given = request.build();
        if (!request.fill(DiskRequest::enabled, true)) {
            String because = "the disk is not enabled";
            context.noEffect(given.innerRadius(), "/disk/innerRadius", because);
            context.noEffect(given.outerRadius(), "/disk/outerRadius", because);
            warnOfUnusedFields(given, because);
            return null;
        }
        Interval range = context.orbits()
                .range()
                .filter(r -> r.max() > 10 * ResolveContext.NEAREST)
                .orElse(null);
        if (range == null) {
            disableWithoutRoom(given);
            return null;
        }
        PlungeResolver plunge = new PlungeResolver(context, given);
        Interval radii = plunge.check() ? radii(given, range, plunge, defaults) : null;
        if (radii == null) {
            return null;
        }
        GasFlow flow = plunge.flow();
        RecordBuilder<TemperatureRequest> heat = request.nested(DiskRequest::temperature);
        plunge.fillModel(heat);
        DoubleUnaryOperator temperature = new TemperatureResolver(
                        context, radii, defaults.peakTemperature().applyAsDouble(radii))
                .resolve(heat);
        Redshift shift = new ShiftResolver(context, radii).resolve(request, flow);
        Appearance appearance = AppearanceResolver.resolve(context, request, Disk.hottest(temperature, radii));
        List<Feature> patterns = new FeatureResolver(context, radii).resolve(request);
        Features features = new Features(patterns, requireNonNullElse(given.filaments(), 0.0), time);
        Opacity opacity = Opacity.of(
                requireNonNullElse(given.opticalDepth(), Double.POSITIVE_INFINITY),
                requireNonNullElse(given.fade(), 0.0),
                requireNonNullElse(subring, DiskSurface.ALL_SUBRINGS),
                features);
        Atmosphere atmosphere = new Atmosphere(
                requireNonNullElse(given.atmosphere(), Atmosphere.Kind.ISOTROPIC),
                requireNonNullElse(given.colorCorrection(), 1.0));
        return new Disk(flow, radii, temperature, shift, opacity, atmosphere, appearance, features);
    }

    private void warnOfUnusedFields(DiskRequest given, String because) {
        context.noEffect(given.temperature(), "/disk/temperature", because);
        context.noEffect(given.shift(), "/disk/shift", because);
        context.noEffect(given.shiftModel(), "/disk/shiftModel", because);
        context.noEffect(given.color(), "/disk/color", because);
        context.noEffect(given.brightness(), "/disk/brightness", because);
        context.noEffect(given.features(), "/disk/features", because);
        context.noEffect(given.filaments(), "/disk/filaments", because);
        context.noEffect(given.opticalDepth(), "/disk/opticalDepth", because);
        context.noEffect(given.fade(), "/disk/fade", because);
        context.noEffect(given.plunging(), "/disk/plunging", because);
        context.noEffect(given.atmosphere(), "/disk/atmosphere", because);
        context.noEffect(given.colorCorrection(), "/disk/colorCorrection", because);
    }

    private void disableWithoutRoom(DiskRequest given) {
        String cause = "this spacetime has no circular orbit for a disk's gas";
        String wayOut = "; leave the radii out, or use a smaller cosmologicalConstant or charge";
        if (given.innerRadius() != null) {
            context.reject("/disk/innerRadius", cause + wayOut);
        }
        if (given.outerRadius() != null) {
            context.reject("/disk/outerRadius", cause + wayOut);
        }
        context.warn("no-disk", "/disk", "no disk is drawn, because " + cause);
        warnOfUnusedFields(given, "no disk is drawn");
        request.set(DiskRequest::enabled, false);
    }

    private @Nullable Interval radii(DiskRequest given, Interval range, PlungeResolver plunge, DiskDefaults defaults) {
        Interval fallback = stableRadii();
        if (fallback == null) {
            Interval bounded = new Interval(range.min(), Math.min(range.max(), ResolveContext.FARTHEST));
            fallback = new Interval(bounded.at(0.1), bounded.at(0.9));
            if (given.innerRadius() == null || given.outerRadius() == null) {
                context.warn(
                        "no-stable-orbit",
                        "/disk",
                        "no circular orbit is stable in this spacetime, so the disk takes the middle 80% of the radii"
                                + " that have an orbit at all");
            }
        }
        double roomForLook = Math.min(context.inM(given.outerRadius(), fallback.max()), fallback.max()) / 2;
        double defaultInner = Math.max(fallback.min(), Math.min(defaults.minInnerRadius(), roomForLook));
        double inner = context.fillLength(request, DiskRequest::innerRadius, plunge.defaultInnerRadius(defaultInner));
        double beyondInner = Math.min(2 * inner, (inner + Math.min(range.max(), ResolveContext.FARTHEST)) / 2);
        double outer = context.fillLength(
                request, DiskRequest::outerRadius, fallback.max() > inner ? fallback.max() : beyondInner);
        checkWithin(range, "innerRadius", plunge.unlessPlunging("innerRadius", given.innerRadius()));
        checkWithin(range, "outerRadius", plunge.unlessPlunging("outerRadius", given.outerRadius()));
        if (context.hasErrorAt("/disk/innerRadius") || context.hasErrorAt("/disk/outerRadius")) {
            return null;
        }
        if (!(outer > inner * (1 + NARROWEST))) {
            context.reject(
                    "/disk/outerRadius",
                    "outerRadius " + context.show(outer) + " is not beyond innerRadius " + context.show(inner)
                            + "; use a larger outerRadius or a smaller innerRadius, " + describe(range));
            return null;
        }
        return new Interval(inner, outer);
    }

    private @Nullable Interval stableRadii() {
        Interval stable = context.orbits().stableRange().orElse(null);
        if (stable == null) {
            return null;
        }
        double horizon = context.spacetime().exterior().min();
        double min = isLightlike(stable.min()) ? CLEARANCE * stable.min() : stable.min();
        double max = stable.isBounded() && isLightlike(stable.max()) ? stable.max() / CLEARANCE : stable.max();
        double inner = Math.max(min, Math.max(CLEARANCE * horizon, 2 * ResolveContext.NEAREST));
        double outer = Math.min(Math.max(DEFAULT_OUTER_RADIUS, 2 * stable.min()), max);
        return outer > inner * (1 + 2 * NARROWEST) && outer < ResolveContext.FARTHEST
                ? new Interval(inner, outer)
                : null;
    }

    /** To within rounding. */
    private boolean isLightlike(double radius) {
        return context.orbits().s(radius) < 1e-12 * radius;
    }

    private void checkWithin(Interval range, String name, @Nullable Double given) {
        if (given == null) {
            return;
        }
        double radius = context.inM(given, 0);
        // An end of the range where the gas stands still is itself a default, and must survive a change of units.
        boolean within = radius > range.min() * (1 - 1e-14)
                && radius < range.max() * (1 + 1e-14)
                && radius > context.spacetime().exterior().min()
                && context.orbits().s(radius) > 0;
        if (!within) {
            boolean mayPlunge =
                    radius < range.min() && context.spacetime().eventHorizon().isPresent();
            context.reject(
                    "/disk/" + name,
                    name + " " + context.show(radius) + " has no circular orbit slower than light; use a value "
                            + describe(range) + (mayPlunge ? ", or plunging true" : ""));
        } else if (ResolveContext.isOutOfRange(radius)) {
            context.reject(
                    "/disk/" + name,
                    name + " " + context.show(radius) + " is out of range; use a value from "
                            + context.show(ResolveContext.NEAREST) + " to " + context.show(ResolveContext.FARTHEST));
        }
    }

    private String describe(Interval range) {
        return "within the diskRange, "
                + (range.isBounded()
                        ? "between " + context.show(range.min()) + " and " + context.show(range.max())
                        : "above " + context.show(range.min()));
    }
}
