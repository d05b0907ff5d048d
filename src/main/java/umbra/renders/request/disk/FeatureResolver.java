package umbra.renders.request.disk;

import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.disk.features.Feature;
import umbra.engine.numerics.Interval;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks what orbits with the disk's gas. */
record FeatureResolver(ResolveContext context, Interval radii) {

    // The range of a feature's size, as a share of its radius.
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 100;

    /** Lets a value at the end of its range survive a change of units. */
    private static final double ROUNDING = 1e-12;

    List<Feature> resolve(RecordBuilder<DiskRequest> disk) {
        List<FeatureRequest> given = disk.get(DiskRequest::features);
        if (given == null) {
            return List.of();
        }
        List<RecordBuilder<FeatureRequest>> requests =
                given.stream().map(RecordBuilder::from).toList();
        List<Feature> features = IntStream.range(0, given.size())
                .mapToObj(index -> resolve(requests.get(index), "/disk/features/" + index))
                .toList();
        disk.set(
                DiskRequest::features,
                requests.stream().map(RecordBuilder::build).toList());
        return features;
    }

    private Feature resolve(RecordBuilder<FeatureRequest> request, String pointer) {
        Feature.Type type = request.fill(FeatureRequest::type, Feature.Type.HOT_SPOT);
        double radius = context.fillLength(request, FeatureRequest::radius, Math.sqrt(radii.min() * radii.max()));
        double size = context.fillLength(request, FeatureRequest::size, radius * defaultSize(type));
        if (!isWithin(radius, radii)) {
            context.reject(
                    pointer + "/radius",
                    "radius " + context.show(radius) + " is not on the disk; use a value " + describe(radii)
                            + ", or other radii for the disk");
        } else if (!context.hasErrorAt(pointer + "/radius")) {
            Interval sizes = new Interval(SMALLEST * radius, LARGEST * radius);
            if (!isWithin(size, sizes)) {
                context.reject(
                        pointer + "/size",
                        "size " + context.show(size) + " is out of range for the radius " + context.show(radius)
                                + "; use a value " + describe(sizes));
            }
        }
        return new Feature(
                type,
                radius,
                request.fill(FeatureRequest::phi, 0.0),
                size,
                request.fill(FeatureRequest::strength, defaultStrength(type)),
                context.time(request.fill(FeatureRequest::epoch, 0.0), pointer + "/epoch"));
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
