package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.shading.Appearance;
import umbra.engine.shading.Disk;
import umbra.engine.shading.Feature;
import umbra.engine.shading.Features;
import umbra.engine.shading.Redshift;
import umbra.web.Checks;

/** Fills in and checks the disk. */
final class DiskResolver {

    private static final double DEFAULT_OUTER_RADIUS = 20;

    /** Stable orbits may reach an extremal horizon, or the photon orbit of a naked singularity, where no disk can be. */
    private static final double CLEARANCE = 1.01;

    /** The narrowest disk, as a share of its radius. */
    private static final double NARROWEST = 1e-9;

    private final Setting setting;
    private final Checks checks;
    private final double solarMasses;
    private final boolean picture;
    private final double time;

    /** @param time at the camera, in M */
    DiskResolver(Setting setting, double solarMasses, boolean picture, double time) {
        this.time = time;
        this.solarMasses = solarMasses;
        this.picture = picture;
        this.setting = setting;
        checks = setting.checks();
    }

    /** The disk is absent if it is off, if the spacetime has no room for one, or after a fault. */
    Resolved<DiskRequest, Optional<Disk>> resolve(DiskRequest given) {
        if (!requireNonNullElse(given.enabled(), true)) {
            String because = "the disk is not enabled";
            checks.noEffect(given.innerRadius(), "/disk/innerRadius", because);
            checks.noEffect(given.outerRadius(), "/disk/outerRadius", because);
            warnThatItsLightIsIdle(given, because);
            return new Resolved<>(given, Optional.empty());
        }
        Interval range = setting.orbits()
                .range()
                .filter(r -> r.max() > 10 * Setting.NEAREST)
                .orElse(null);
        if (range == null) {
            return withoutRoom(given);
        }
        Interval radii = radii(given, range);
        if (radii == null) {
            return new Resolved<>(given, Optional.empty());
        }
        Resolved<TemperatureRequest, DoubleUnaryOperator> temperature = new TemperatureResolver(setting, radii)
                .resolve(requireNonNullElse(given.temperature(), TemperatureRequest.EMPTY), solarMasses);
        Resolved<ShiftResolver.Choice, Redshift> shift = new ShiftResolver(setting, radii).resolve(given);
        Resolved<AppearanceResolver.Choice, Appearance> appearance =
                AppearanceResolver.resolve(given, Disk.hottest(temperature.value(), radii), picture, checks);
        Resolved<List<FeatureRequest>, List<Feature>> features =
                new FeatureResolver(setting, radii).resolve(requireNonNullElse(given.features(), List.of()));
        return new Resolved<>(
                new DiskRequest(
                        true,
                        setting.echo(given.innerRadius(), radii.min()),
                        setting.echo(given.outerRadius(), radii.max()),
                        temperature.request(),
                        shift.request().shift(),
                        shift.request().model(),
                        appearance.request().color(),
                        appearance.request().brightness(),
                        given.features() == null ? null : features.request()),
                Optional.of(new Disk(
                        setting.orbits(),
                        radii,
                        temperature.value(),
                        shift.value(),
                        appearance.value(),
                        new Features(features.value(), time))));
    }

    private void warnThatItsLightIsIdle(DiskRequest given, String because) {
        checks.noEffect(given.temperature(), "/disk/temperature", because);
        checks.noEffect(given.shift(), "/disk/shift", because);
        checks.noEffect(given.shiftModel(), "/disk/shiftModel", because);
        checks.noEffect(given.color(), "/disk/color", because);
        checks.noEffect(given.brightness(), "/disk/brightness", because);
        checks.noEffect(given.features(), "/disk/features", because);
    }

    private Resolved<DiskRequest, Optional<Disk>> withoutRoom(DiskRequest given) {
        String cause = "this spacetime has no circular orbit for a disk's gas";
        String wayOut = "; leave the radii out, or use a smaller cosmologicalConstant or charge";
        if (given.innerRadius() != null) {
            checks.fault("/disk/innerRadius", cause + wayOut);
        }
        if (given.outerRadius() != null) {
            checks.fault("/disk/outerRadius", cause + wayOut);
        }
        checks.warn("no-disk", "/disk", "no disk is drawn, because " + cause);
        warnThatItsLightIsIdle(given, "no disk is drawn");
        return new Resolved<>(
                new DiskRequest(
                        false,
                        null,
                        null,
                        given.temperature(),
                        given.shift(),
                        given.shiftModel(),
                        given.color(),
                        given.brightness(),
                        given.features()),
                Optional.empty());
    }

    private @Nullable Interval radii(DiskRequest given, Interval range) {
        Interval fallback = stableRadii();
        if (fallback == null) {
            Interval bounded = new Interval(range.min(), Math.min(range.max(), Setting.FARTHEST));
            fallback = new Interval(bounded.at(0.1), bounded.at(0.9));
            if (given.innerRadius() == null || given.outerRadius() == null) {
                checks.warn(
                        "no-stable-orbit",
                        "/disk",
                        "no circular orbit is stable in this spacetime, so the disk takes the middle 80% of the radii"
                                + " that have an orbit at all");
            }
        }
        double inner = setting.inM(given.innerRadius(), fallback.min());
        double beyondInner = Math.min(2 * inner, (inner + Math.min(range.max(), Setting.FARTHEST)) / 2);
        double outer = setting.inM(given.outerRadius(), fallback.max() > inner ? fallback.max() : beyondInner);
        checkWithin(range, "innerRadius", given.innerRadius());
        checkWithin(range, "outerRadius", given.outerRadius());
        if (checks.isFaulty("/disk/innerRadius") || checks.isFaulty("/disk/outerRadius")) {
            return null;
        }
        if (!(outer > inner * (1 + NARROWEST))) {
            checks.fault(
                    "/disk/outerRadius",
                    "outerRadius " + setting.show(outer) + " is not beyond innerRadius " + setting.show(inner)
                            + "; use a larger outerRadius or a smaller innerRadius, " + describe(range));
            return null;
        }
        return new Interval(inner, outer);
    }

    private @Nullable Interval stableRadii() {
        Interval stable = setting.orbits().stableRange().orElse(null);
        if (stable == null) {
            return null;
        }
        double horizon = setting.spacetime().exterior().min();
        double min = isLightlike(stable.min()) ? CLEARANCE * stable.min() : stable.min();
        double max = stable.isBounded() && isLightlike(stable.max()) ? stable.max() / CLEARANCE : stable.max();
        double inner = Math.max(min, Math.max(CLEARANCE * horizon, 2 * Setting.NEAREST));
        double outer = Math.min(Math.max(DEFAULT_OUTER_RADIUS, 2 * stable.min()), max);
        return outer > inner * (1 + 2 * NARROWEST) && outer < Setting.FARTHEST ? new Interval(inner, outer) : null;
    }

    /** To within rounding. */
    private boolean isLightlike(double radius) {
        return setting.orbits().s(radius) < 1e-12 * radius;
    }

    private void checkWithin(Interval range, String name, @Nullable Double given) {
        if (given == null) {
            return;
        }
        double radius = setting.inM(given, 0);
        // An end of the range where the gas stands still is itself a default, and must survive a change of units.
        boolean within = radius > range.min() * (1 - 1e-14)
                && radius < range.max() * (1 + 1e-14)
                && radius > setting.spacetime().exterior().min()
                && setting.orbits().s(radius) > 0;
        if (!within) {
            checks.fault(
                    "/disk/" + name,
                    name + " " + setting.show(radius) + " has no circular orbit slower than light; use a value "
                            + describe(range));
        } else if (radius < Setting.NEAREST || radius > Setting.FARTHEST * (1 + 1e-14)) {
            checks.fault(
                    "/disk/" + name,
                    name + " " + setting.show(radius) + " is out of range; use a value from "
                            + setting.show(Setting.NEAREST) + " to " + setting.show(Setting.FARTHEST));
        }
    }

    private String describe(Interval range) {
        return "within the diskRange, "
                + (range.isBounded()
                        ? "between " + setting.show(range.min()) + " and " + setting.show(range.max())
                        : "above " + setting.show(range.min()));
    }
}
