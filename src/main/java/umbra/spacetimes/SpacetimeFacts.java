package umbra.spacetimes;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Ergosphere;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.web.validation.Field;

@Field(description = "The horizons and special orbits of a spacetime. What it does not have is left out.")
public record SpacetimeFacts(
        @Field(description = "What lies at the centre.", example = "black-hole")
        Spacetime.Kind kind,

        @Field(description = "The Cauchy horizon.", unit = LENGTH, min = 0, example = "0.4") @Nullable
        Double innerHorizon,

        @Field(description = "The event horizon.", unit = LENGTH, min = 0, example = "1.6") @Nullable
        Double eventHorizon,

        @Field(description = "The horizon that a positive Λ makes.", unit = LENGTH, min = 0, example = "98.99")
        @Nullable
        Double cosmologicalHorizon,

        @Field(
                description = "The innermost stable circular orbit in the disk's direction.",
                unit = LENGTH,
                min = 0,
                example = "2.9066")
        @Nullable
        Double isco,

        @Field(description = "The outermost stable circular orbit.", unit = LENGTH, min = 0, example = "13.07")
        @Nullable
        Double osco,

        @Field(description = "The circular light rays in the equator.") @Nullable
        PhotonOrbits photonOrbits,

        @Field(description = "Where a disk may lie.") @Nullable
        DiskRange diskRange,

        @Field(
                description =
                        "The radius in the equator within which nothing can stand still. Without spin it is the event horizon.",
                unit = LENGTH,
                min = 0,
                example = "2")
        @Nullable
        Double ergosphere,

        @Field(
                description = "1 − E at the ISCO: the share of its rest energy that gas has given up by then.",
                unit = Field.DIMENSIONLESS,
                example = "0.1221")
        @Nullable
        Double efficiency,

        @Field(description = "ω = dφ/dt at the ISCO.", unit = "radians per M, or per s with si", example = "0.1737")
        @Nullable
        Double iscoFrequency) {

    /** The unit of a length, for {@link Field#unit}. */
    public static final String LENGTH = "M, or m with si";

    public record PhotonOrbits(
            @Field(description = "The one that turns with the hole.", unit = LENGTH, min = 0, example = "1.8111")
            @Nullable
            Double prograde,

            @Field(description = "The one that turns against it.", unit = LENGTH, min = 0, example = "3.8188") @Nullable
            Double retrograde) {}

    public record DiskRange(
            @Field(description = "A disk begins above this.", unit = LENGTH, min = 0, example = "1.8111")
            double min,

            @Field(
                    description = "A disk ends below this, if there is an end.",
                    unit = LENGTH,
                    min = 0,
                    example = "21.5")
            @Nullable
            Double max) {}

    public static SpacetimeFacts of(Spacetime spacetime, CircularOrbits orbits, Units units) {
        Interval stable = orbits.stableRange().orElse(null);
        Interval range = orbits.range().orElse(null);
        Double prograde = length(orbits.progradePhotonOrbit(), units);
        Double retrograde = length(orbits.retrogradePhotonOrbit(), units);
        return new SpacetimeFacts(
                spacetime.kind(),
                length(spacetime.innerHorizon(), units),
                length(spacetime.eventHorizon(), units),
                length(spacetime.cosmologicalHorizon(), units),
                stable == null ? null : length(stable.min(), units),
                stable == null ? null : length(stable.max(), units),
                prograde == null && retrograde == null ? null : new PhotonOrbits(prograde, retrograde),
                range == null ? null : new DiskRange(range.min() * units.length(), length(range.max(), units)),
                Ergosphere.at(spacetime, 0)
                        .map(radii -> length(radii.max(), units))
                        .orElse(null),
                stable == null ? null : finite(1 - orbits.energy(stable.min())),
                stable == null ? null : finite(orbits.angularVelocity(stable.min()) / units.time()));
    }

    private static @Nullable Double length(OptionalDouble radius, Units units) {
        return length(radius.orElse(Double.NaN), units);
    }

    private static @Nullable Double length(double radius, Units units) {
        return finite(radius * units.length());
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
