package umbra.renders.request.sky;

import org.jspecify.annotations.Nullable;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(description = "What lies behind the hole.")
public record SkyRequest(
        @Field(
                description = "Default stars, or upload with an id or an attached picture. A grid has four coloured"
                        + " quadrants, and lines every 10°. With transparent the sky has alpha 0, and the shadow"
                        + " alpha 1.",
                example = "grid")
        @Nullable
        Source source,

        @Field(
                description = "A picture that was sent to POST /v1/skies.",
                example = "0b9d6c1e-5f0a-4c57-9a43-7d2f8e61b3a5")
        @Nullable
        String id,

        @Field(
                description = "How an uploaded picture lies on the sky: over the whole sphere; over the half behind the"
                        + " hole; or so that it fills the frame when lensing is off. Default: panorama for a"
                        + " picture that is twice as wide as high or has Photo Sphere tags, else backdrop.",
                example = "panorama")
        @Nullable
        Mapping mapping,

        @Field(
                description = "The radius of the sky sphere, beyond the camera. Default: infinity, or halfway from the"
                        + " camera to the cosmological horizon.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "100")
        @Nullable
        Double radius,

        @Field(
                description = "Turns the sky about the spin axis, towards +φ. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "90")
        @Nullable
        Double rotation,

        @Field(
                description = "Brightens or darkens the sky. Default 0.",
                unit = "stops",
                min = -50,
                max = 50,
                example = "-1")
        @Nullable
        Double brightness,

        @Field(
                description =
                        "Whether its light is red- and blueshifted, by gravity and by the camera's motion. Default: true for a moving camera, else false.",
                example = "true")
        @Nullable
        Boolean shift) {

    public enum Source {
        STARS,
        GRID,
        BLACK,
        UPLOAD,
        TRANSPARENT;

        /** Whether it has no light. */
        boolean isDark() {
            return this == BLACK || this == TRANSPARENT;
        }
    }

    public enum Mapping {
        PANORAMA,
        HEMISPHERE,
        BACKDROP
    }
}
