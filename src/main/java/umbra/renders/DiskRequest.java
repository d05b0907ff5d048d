package umbra.renders;

import org.jspecify.annotations.Nullable;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.Field;
import umbra.web.Unavailable;

@Field(description = "A thin, opaque disk in the equator, which turns towards +φ and shines as a blackbody.")
@Unavailable({"shift", "shiftModel", "color", "brightness", "features"})
public record DiskRequest(
        @Field(description = "Whether there is a disk. Default true.", example = "true") @Nullable
        Boolean enabled,

        @Field(
                description =
                        "Within the spacetime's diskRange. Default: the innermost stable orbit, but at least 1.01 event horizons.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "6")
        @Nullable
        Double innerRadius,

        @Field(
                description =
                        "Within the spacetime's diskRange. Default: 20 M or twice the innermost stable orbit, but at most the outermost one.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "20")
        @Nullable
        Double outerRadius,

        @Field(description = "How hot it is.") @Nullable TemperatureRequest temperature) {

    static final DiskRequest EMPTY = new DiskRequest(null, null, null, null);
}
