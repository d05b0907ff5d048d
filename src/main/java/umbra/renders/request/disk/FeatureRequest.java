package umbra.renders.request.disk;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.features.Feature;
import umbra.renders.request.context.ResolveContext;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(
        description = "Something that orbits with the gas. It is seen as it was when its light left.",
        example = "{\"type\": \"hot-spot\", \"radius\": 8}")
public record FeatureRequest(
        @Field(
                description =
                        "A bright blob, the default; two arms that the gas winds up, and that form anew; or streaks"
                                + " all over the disk.",
                example = "hot-spot")
        Feature.@Nullable Type type,

        @Field(
                description =
                        "Where the spot's centre orbits, where an arm is at phi, or where the streaks have their size."
                                + " It lies on the disk. Default: the geometric mean of the disk's radii.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "8")
        @Nullable
        Double radius,

        @Field(
                description = "Where it is on that orbit at its epoch. Default 0.",
                unit = "radians",
                min = -1e9,
                max = 1e9,
                example = "1.57")
        @Nullable
        Double phi,

        @Field(
                description = "The Gaussian σ of a spot, or of an arm along the orbit; the width of a streak. From a"
                        + " thousandth of radius to 100 times it. Default: 0.1, 0.4 and 0.15 of radius.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "0.8")
        @Nullable
        Double size,

        @Field(
                description =
                        "The flux that a spot adds, over that of the disk's hottest ring; that an arm adds, over that"
                                + " between the arms; the spread of the streaks' flux, in e-foldings. Default: 8, 3 and"
                                + " 0.5.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1e6,
                example = "8")
        @Nullable
        Double strength,

        @Field(
                description =
                        "The coordinate time at which it is at phi. The camera sees that one delay later. Default 0.",
                unit = ResolveContext.TIME_UNIT,
                min = Double.NEGATIVE_INFINITY,
                example = "-60")
        @Nullable
        Double epoch) {}
