package umbra.renders.products;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.products.ShadowShape;
import umbra.engine.spacetime.Units;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(
        description =
                "The shadow on the camera's sky, whatever its projection and aim. Its centre lies midway between its"
                        + " left and right edges.")
public record ShadowResult(
        @Field(description = "Twice the mean distance of the outline from the centre.")
        ShadowSize diameter,

        @Field(description = "Across the spin axis.") ShadowSize width,

        @Field(description = "Along the spin axis.") ShadowSize height,

        @Field(description = "How far the centre lies to the right of the hole.")
        ShadowSize offset,

        @Field(
                description =
                        "The departure from a circle: the root mean square by which the outline's distance from the"
                                + " centre differs from its mean, as a share of that mean.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                example = "0.021")
        double deviation) {

    record ShadowSize(
            @Field(
                    description = "As an angle at the camera. Bardeen's screen has none.",
                    unit = "degrees",
                    min = -180,
                    example = "9.7")
            @Nullable
            Double degrees,

            @Field(
                    description = "That angle times the camera's distance, or the length on Bardeen's screen.",
                    unit = SpacetimeFacts.LENGTH,
                    min = Double.NEGATIVE_INFINITY,
                    example = "10.2")
            double length) {

        static ShadowSize of(double size, Camera camera, Units units) {
            return camera.isAtInfinity()
                    ? new ShadowSize(null, size * units.length())
                    : new ShadowSize(Math.toDegrees(size), size * camera.distance() * units.length());
        }
    }

    static ShadowResult of(ShadowShape shape, Camera camera, Units units) {
        return new ShadowResult(
                ShadowSize.of(shape.diameter(), camera, units),
                ShadowSize.of(shape.width(), camera, units),
                ShadowSize.of(shape.height(), camera, units),
                ShadowSize.of(shape.offset(), camera, units),
                shape.deviation());
    }
}
