package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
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
import umbra.renders.request.context.PictureKind;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the disk. */
public final class DiskResolver {

    private static final double DEFAULT_OUTER_RADIUS = 20;

    /** Stable orbits may reach an extremal horizon, or the photon orbit of a naked singularity, where no disk can be. */
    private static final double CLEARANCE = 1.01;

    /** The narrowest disk, as a share of its radius. */
    private static final double NARROWEST = 1e-9;

    private final ResolveContext context;
    private final ValidationErrors errors;
    private final double solarMasses;
    private final PictureKind picture;
    private final double time;

    /** @param time at the camera, in M */
    public DiskResolver(ResolveContext context, double solarMasses, PictureKind picture, double time) {
        this.time = time;
        this.solarMasses = solarMasses;
        this.picture = picture;
        this.context = context;
        errors = context.errors();
    }

    /** The disk is absent if it is off, if the spacetime has no room for one, or after a fault. */
    public Resolved<DiskRequest, Optional<Disk>> resolve(
            DiskRequest given, @Nullable Integer subring, DiskDefaults defaults) {
        if (!requireNonNullElse(given.enabled(), true)) {
            String because = "the disk is not enabled";
            errors.noEffect(given.innerRadius(), "/disk/innerRadius", because);
            errors.noEffect(given.outerRadius(), "/disk/outerRadius", because);
            warnThatItsLightIsIdle(given, because);
            return new Resolved<>(given, Optional.empty());
        }
        Interval range = context.orbits()
                .range()
                .filter(r -> r.max() > 10 * ResolveContext.NEAREST)
                .orElse(null);
        if (range == null) {
            return withoutRoom(given);
        }
        PlungeResolver plunge = new PlungeResolver(context, given);
        Interval radii = plunge.check() ? radii(given, range, plunge, defaults) : null;
        if (radii == null) {
            return new Resolved<>(given, Optional.empty());
        }
        GasFlow flow = plunge.flow();
        Resolved<TemperatureRequest, DoubleUnaryOperator> temperature = new TemperatureResolver(
                        context, radii, defaults.peakTemperature().applyAsDouble(radii))
                .resolve(plunge.temperature(), solarMasses);
        Resolved<ShiftResolver.Choice, Redshift> shift = new ShiftResolver(context, radii).resolve(given, flow);
        Resolved<AppearanceResolver.Choice, Appearance> appearance =
                AppearanceResolver.resolve(given, Disk.hottest(temperature.value(), radii), picture, errors);
        Resolved<List<FeatureRequest>, List<Feature>> features =
                new FeatureResolver(context, radii).resolve(requireNonNullElse(given.features(), List.of()));
        Features moving = new Features(features.value(), requireNonNullElse(given.filaments(), 0.0), time);
        return new Resolved<>(
                RecordBuilder.from(given)
                        .set(DiskRequest::enabled, true)
                        .set(DiskRequest::innerRadius, context.echo(given.innerRadius(), radii.min()))
                        .set(DiskRequest::outerRadius, context.echo(given.outerRadius(), radii.max()))
                        .set(DiskRequest::temperature, temperature.request())
                        .set(DiskRequest::shift, shift.request().shift())
                        .set(DiskRequest::shiftModel, shift.request().model())
                        .set(DiskRequest::color, appearance.request().color())
                        .set(DiskRequest::brightness, appearance.request().brightness())
                        .set(DiskRequest::features, given.features() == null ? null : features.request())
                        .build(),
                Optional.of(new Disk(
                        flow,
                        radii,
                        temperature.value(),
                        shift.value(),
                        Opacity.of(
                                requireNonNullElse(given.opticalDepth(), Double.POSITIVE_INFINITY),
                                requireNonNullElse(given.fade(), 0.0),
                                requireNonNullElse(subring, DiskSurface.ALL_SUBRINGS),
                                moving),
                        new Atmosphere(
                                requireNonNullElse(given.atmosphere(), Atmosphere.Kind.ISOTROPIC),
                                requireNonNullElse(given.colorCorrection(), 1.0)),
                        appearance.value(),
                        moving)));
    }

    private void warnThatItsLightIsIdle(DiskRequest given, String because) {
        errors.noEffect(given.temperature(), "/disk/temperature", because);
        errors.noEffect(given.shift(), "/disk/shift", because);
        errors.noEffect(given.shiftModel(), "/disk/shiftModel", because);
        errors.noEffect(given.color(), "/disk/color", because);
        errors.noEffect(given.brightness(), "/disk/brightness", because);
        errors.noEffect(given.features(), "/disk/features", because);
        errors.noEffect(given.filaments(), "/disk/filaments", because);
        errors.noEffect(given.opticalDepth(), "/disk/opticalDepth", because);
        errors.noEffect(given.fade(), "/disk/fade", because);
        errors.noEffect(given.plunging(), "/disk/plunging", because);
        errors.noEffect(given.atmosphere(), "/disk/atmosphere", because);
        errors.noEffect(given.colorCorrection(), "/disk/colorCorrection", because);
    }

    private Resolved<DiskRequest, Optional<Disk>> withoutRoom(DiskRequest given) {
        String cause = "this spacetime has no circular orbit for a disk's gas";
        String wayOut = "; leave the radii out, or use a smaller cosmologicalConstant or charge";
        if (given.innerRadius() != null) {
            errors.reject("/disk/innerRadius", cause + wayOut);
        }
        if (given.outerRadius() != null) {
            errors.reject("/disk/outerRadius", cause + wayOut);
        }
        errors.warn("no-disk", "/disk", "no disk is drawn, because " + cause);
        warnThatItsLightIsIdle(given, "no disk is drawn");
        return new Resolved<>(
                RecordBuilder.from(given).set(DiskRequest::enabled, false).build(), Optional.empty());
    }

    private @Nullable Interval radii(DiskRequest given, Interval range, PlungeResolver plunge, DiskDefaults defaults) {
        Interval fallback = stableRadii();
        if (fallback == null) {
            Interval bounded = new Interval(range.min(), Math.min(range.max(), ResolveContext.FARTHEST));
            fallback = new Interval(bounded.at(0.1), bounded.at(0.9));
            if (given.innerRadius() == null || given.outerRadius() == null) {
                errors.warn(
                        "no-stable-orbit",
                        "/disk",
                        "no circular orbit is stable in this spacetime, so the disk takes the middle 80% of the radii"
                                + " that have an orbit at all");
            }
        }
        double roomForLook = Math.min(context.inM(given.outerRadius(), fallback.max()), fallback.max()) / 2;
        double defaultInner = Math.max(fallback.min(), Math.min(defaults.minInnerRadius(), roomForLook));
        double inner = context.inM(given.innerRadius(), plunge.defaultInnerRadius(defaultInner));
        double beyondInner = Math.min(2 * inner, (inner + Math.min(range.max(), ResolveContext.FARTHEST)) / 2);
        double outer = context.inM(given.outerRadius(), fallback.max() > inner ? fallback.max() : beyondInner);
        checkWithin(range, "innerRadius", plunge.unlessPlunging("innerRadius", given.innerRadius()));
        checkWithin(range, "outerRadius", plunge.unlessPlunging("outerRadius", given.outerRadius()));
        if (errors.hasErrorAt("/disk/innerRadius") || errors.hasErrorAt("/disk/outerRadius")) {
            return null;
        }
        if (!(outer > inner * (1 + NARROWEST))) {
            errors.reject(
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
            errors.reject(
                    "/disk/" + name,
                    name + " " + context.show(radius) + " has no circular orbit slower than light; use a value "
                            + describe(range)
                            + (radius < range.min()
                                            && context.spacetime()
                                                    .eventHorizon()
                                                    .isPresent()
                                    ? ", or plunging true"
                                    : ""));
        } else if (radius < ResolveContext.NEAREST || radius > ResolveContext.FARTHEST * (1 + 1e-14)) {
            errors.reject(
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
