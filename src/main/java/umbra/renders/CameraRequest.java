package umbra.renders;

import org.jspecify.annotations.Nullable;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.Field;
import umbra.web.Unavailable;

@Field(description = "A camera that hovers without angular momentum, and looks at the hole unless it is turned.")
@Unavailable({"halfWidth", "center"})
public record CameraRequest(
        @Field(
                description = "How directions map to the picture. Default perspective.",
                example = "perspective",
                unavailable = {"equirectangular", "fisheye", "bardeen"})
        @Nullable
        Projection projection,

        @Field(
                description =
                        "Its radius, between the horizons and at most 1e12 M. Default: three times the disk's outer radius.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "60")
        @Nullable
        Double distance,

        @Field(
                description = "Its angle from the spin axis. Default 80.",
                unit = "degrees",
                min = 0,
                max = 180,
                example = "80")
        @Nullable
        Double inclination,

        @Field(
                description = "Its angle about the spin axis. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double azimuth,

        @Field(
                description = "The field of view across the picture's width. By default it frames the disk.",
                unit = "degrees",
                min = 1e-10,
                below = 180,
                example = "45")
        @Nullable
        Double fov,

        @Field(
                description = "Turns it to the right. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double yaw,

        @Field(
                description = "Then turns it up. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double pitch,

        @Field(
                description = "Then turns it clockwise. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double roll) {

    static final CameraRequest EMPTY = new CameraRequest(null, null, null, null, null, null, null, null);

    public enum Projection {
        PERSPECTIVE,
        EQUIRECTANGULAR,
        FISHEYE,
        BARDEEN
    }
}
