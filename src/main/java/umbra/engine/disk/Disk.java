package umbra.engine.disk;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.disk.features.Features;
import umbra.engine.numerics.Interval;
import umbra.engine.trace.DiskSurface;
import umbra.engine.trace.RayHits;

/**
 * A thin disk in the equator, whose gas shines as a blackbody.
 *
 * @param temperature in kelvin as emitted, by radius, before the features change it
 */
public record Disk(
        GasFlow flow,
        Interval radii,
        DoubleUnaryOperator temperature,
        Redshift shift,
        Opacity opacity,
        Atmosphere atmosphere,
        Appearance appearance,
        Features features) {

    /** The disk as the tracer meets it. */
    public DiskSurface surface() {
        return opacity.surface(radii);
    }

    /** g = ν_camera/ν_emitter, for a hit on the disk. */
    public double redshift(RayHits hits, int hit) {
        return shift.of(hits, hit);
    }

    /** 1 − e^(−τ/μ): the share of the opaque disk's light that a hit adds, and of the light behind it that it hides. */
    public double opacity(RayHits hits, int hit) {
        return -StrictMath.expm1(-slantDepth(opacity.depthByRadius(radii), hits, hit));
    }

    /** τ/μ, which is infinite where the hit ends the ray. */
    public double slantDepth(DoubleUnaryOperator depthByRadius, RayHits hits, int hit) {
        return hits.next(hit) == RayHits.NONE
                ? Double.POSITIVE_INFINITY
                : depthByRadius.applyAsDouble(hits.radius(hit)) / (flow.emissionCosine(hits, hit) + Double.MIN_NORMAL);
    }

    /** The same disk, opaque and with all its images. */
    public Disk opaque() {
        return new Disk(flow, radii, temperature, shift, Opacity.OPAQUE, atmosphere, appearance, features);
    }

    /** The same disk, opaque, so that each ray ends at the crossing that the layers hold. */
    public Disk upToFirstHit() {
        Opacity solid = new Opacity(Double.POSITIVE_INFINITY, 0, opacity.subring());
        return new Disk(flow, radii, temperature, shift, solid, atmosphere, appearance, features);
    }

    public Disk with(Features other) {
        return new Disk(flow, radii, temperature, shift, opacity, atmosphere, appearance, other);
    }

    public FeatureField featureField() {
        return new FeatureField(features, radii, flow::angularVelocity);
    }

    /** About the highest temperature that any of its rings has. */
    public double hottest() {
        return hottest(temperature, radii);
    }

    /** The same for a disk that is not yet built. */
    public static double hottest(DoubleUnaryOperator temperature, Interval radii) {
        return Arrays.stream(SampleRadii.across(radii, 64))
                .map(temperature)
                .max()
                .orElseThrow();
    }
}
