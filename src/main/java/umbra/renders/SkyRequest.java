package umbra.renders;

import org.jspecify.annotations.Nullable;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.Field;
import umbra.web.Unavailable;

@Field(description = "What lies behind the hole.")
@Unavailable({"id", "mapping", "rotation"})
public record SkyRequest(
        @Field(
                description = "Default stars. A grid has four coloured quadrants, and lines every 10°.",
                example = "grid",
                unavailable = "upload")
        @Nullable
        Source source,

        @Field(
                description =
                        "The radius of the sky sphere, beyond the camera. Default: infinity, or halfway from the camera to the cosmological horizon.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "100")
        @Nullable
        Double radius) {

    static final SkyRequest EMPTY = new SkyRequest(null, null);

    public enum Source {
        STARS,
        GRID,
        BLACK,
        UPLOAD
    }
}
