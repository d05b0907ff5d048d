package umbra.renders.request.disk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.features.Feature;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Fills in and checks what orbits with the disk's gas. */
public final class FeatureResolver {

    // The range of a feature's size, as a share of its radius.
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 100;

    /** In M. Beyond this, a double no longer tells where on its orbit the gas is. */
    private static final double LATEST = 1e13;

    /** Lets a value at the end of its range survive a change of units. */
    private static final double ROUNDING = 1e-12;

    private final ResolveContext context;
    private final ValidationErrors errors;
    private final Interval radii;

    FeatureResolver(ResolveContext context, Interval radii) {
        this.context = context;
        this.radii = radii;
        errors = context.errors();
    }

    /** A caller's coordinate time in M. */
    public static double time(ResolveContext context, @Nullable Double given, String pointer) {
        double unit = context.units().time();
        double time = given == null ? 0 : given / unit;
        if (Math.abs(time) > LATEST) {
            String limit = Words.number(LATEST * unit, 7);
            context.errors()
                    .reject(
                            pointer,
                            pointer.substring(pointer.lastIndexOf('/') + 1) + " " + Words.number(time * unit, 7)
                                    + " is out of range; use a value from -" + limit + " to " + limit);
        }
        return time;
    }

    Resolved<List<FeatureRequest>, List<Feature>> resolve(List<FeatureRequest> given) {
        List<FeatureRequest> echoes = new ArrayList<>();
        List<Feature> features = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            FeatureRequest request = given.get(index);
            Feature feature = resolve(request, "/disk/features/" + index);
            features.add(feature);
            echoes.add(new FeatureRequest(
                    feature.type(),
                    context.echo(request.radius(), feature.radius()),
                    feature.phi(),
                    context.echo(request.size(), feature.size()),
                    feature.strength(),
                    requireNonNullElse(request.epoch(), 0.0)));
        }
        return new Resolved<>(echoes, features);
    }

    private Feature resolve(FeatureRequest given, String pointer) {
        Feature.Type type = requireNonNullElse(given.type(), Feature.Type.HOT_SPOT);
        double radius = context.inM(given.radius(), Math.sqrt(radii.min() * radii.max()));
        double size = context.inM(given.size(), radius * defaultSize(type));
        if (!isWithin(radius, radii)) {
            errors.reject(
                    pointer + "/radius",
                    "radius " + context.show(radius) + " is not on the disk; use a value " + describe(radii)
                            + ", or other radii for the disk");
        } else if (!errors.hasErrorAt(pointer + "/radius")) {
            Interval sizes = new Interval(SMALLEST * radius, LARGEST * radius);
            if (!isWithin(size, sizes)) {
                errors.reject(
                        pointer + "/size",
                        "size " + context.show(size) + " is out of range for the radius " + context.show(radius)
                                + "; use a value " + describe(sizes));
            }
        }
        return new Feature(
                type,
                radius,
                requireNonNullElse(given.phi(), 0.0),
                size,
                requireNonNullElse(given.strength(), defaultStrength(type)),
                time(context, given.epoch(), pointer + "/epoch"));
    }

    private static boolean isWithin(double value, Interval range) {
        return value >= range.min() * (1 - ROUNDING) && value <= range.max() * (1 + ROUNDING);
    }

    private String describe(Interval range) {
        return "from " + context.show(range.min()) + " to " + context.show(range.max());
    }

    /** As a share of the radius. */
    private static double defaultSize(Feature.Type type) {
        return switch (type) {
            case HOT_SPOT -> 0.1;
            case SPIRAL -> 0.4;
            case TURBULENCE -> 0.15;
        };
    }

    private static double defaultStrength(Feature.Type type) {
        return switch (type) {
            case HOT_SPOT -> 8;
            case SPIRAL -> 3;
            case TURBULENCE -> 0.5;
        };
    }
}
