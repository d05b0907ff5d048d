package umbra.renders.request.disk;

import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Appearance.Law;
import umbra.web.validation.Field;

@Field(description = "How bright each part of the disk is shown.")
public record BrightnessRequest(
        @Field(
                description =
                        "physical, the default, is the visible radiance, exposed automatically. The paper's laws are"
                                + " clipped at white: wien-peak is scale × 4.0957e-21 × T⁵ × g, and linear is g times a"
                                + " ramp from 1 at the inner rim to 0 at the outer.",
                example = "wien-peak")
        @Nullable
        Law law,

        @Field(
                description =
                        "For wien-peak, the paper's B₀; its B₀ = 0 is the law linear. By default the hottest ring is"
                                + " just white at g = 1.",
                unit = Field.DIMENSIONLESS,
                above = 0,
                max = 1e150,
                example = "50")
        @Nullable
        Double scale) {}
