package umbra.engine.disk.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.numerics.Interval;

/** All of a disk's {@link Features} at one time. Any thread may ask. */
public final class FeatureField {
    private record Timed(FeaturePattern pattern, double time) {}

    private final List<Timed> patterns = new ArrayList<>();

    /** @param angularVelocity the gas's dφ/dt, by radius */
    public FeatureField(Features features, Interval radii, DoubleUnaryOperator angularVelocity) {
        DoubleUnaryOperator rate = radius -> GasPoints.TURNS_PER_RADIAN * angularVelocity.applyAsDouble(radius);
        if (features.filaments() > 0) {
            patterns.add(new Timed(new Filaments(features.filaments(), radii, rate), features.time()));
        }
        List<Timed> spots = new ArrayList<>();
        for (int index = 0; index < features.all().size(); index++) {
            Feature feature = features.all().get(index);
            FeaturePattern pattern = switch (feature.type()) {
                case HOT_SPOT -> new HotSpot(feature, rate.applyAsDouble(feature.radius()));
                case SPIRAL -> new Spiral(feature, rate.applyAsDouble(feature.radius()));
                case TURBULENCE -> new Turbulence(feature, index, radii, rate);
            };
            (pattern instanceof HotSpot ? spots : patterns).add(new Timed(pattern, features.time() - feature.epoch()));
        }
        // A spot shines on top of the rest, wherever it stands in the list.
        patterns.addAll(spots);
    }

    /** Turns the flux without the features into that with them. */
    public void apply(GasPoints gas, GasFlux flux) {
        patterns.forEach(timed -> timed.pattern().apply(gas, timed.time(), flux));
    }
}
