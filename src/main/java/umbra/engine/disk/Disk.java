package umbra.engine.disk;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.disk.features.FeatureField;
import umbra.engine.disk.features.Features;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.trace.RayHits;

/**
 * A thin, opaque disk in the equator, whose gas moves on circular geodesics and shines as a blackbody.
 *
 * @param temperature in kelvin as emitted, by radius, before the features change it
 */
public record Disk(
        CircularOrbits orbits,
        Interval radii,
        DoubleUnaryOperator temperature,
        Redshift shift,
        Appearance appearance,
        Features features) {

    /** The disk as it would really look. */
    public Disk(CircularOrbits orbits, Interval radii, DoubleUnaryOperator temperature) {
        this(orbits, radii, temperature, Redshift.exact(orbits), Appearance.TRUE_TO_LIFE, Features.NONE);
    }

    /** g = ν_camera/ν_emitter, for a ray that ended on the disk. */
    public double redshift(RayHits hits, int ray) {
        return shift.of(hits, ray);
    }

    /** The gas's dφ/dt. */
    double angularVelocity(double radius) {
        return orbits.angularVelocity(radius);
    }

    Disk with(Features other) {
        return new Disk(orbits, radii, temperature, shift, appearance, other);
    }

    FeatureField featureField() {
        return new FeatureField(features, radii, this::angularVelocity);
    }

    /** About the highest temperature that a ring of these radii has. */
    public static double hottest(DoubleUnaryOperator temperature, Interval radii) {
        return Arrays.stream(SampleRadii.across(radii, 64))
                .map(temperature)
                .max()
                .orElseThrow();
    }
}
