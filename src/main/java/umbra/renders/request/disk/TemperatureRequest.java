package umbra.renders.request.disk;

import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

@Field(description = "The disk's temperature by radius.")
public record TemperatureRequest(
        @Field(
                description =
                        "Default page-thorne, the relativistic disk, or shakura-sunyaev where that has no solution."
                                + " custom is a power law from inner to outer.",
                example = "page-thorne")
        @Nullable
        Model model,

        @Field(
                description = "The temperature of the hottest ring, as emitted. Default 3500, which glows like a fire.",
                unit = "K",
                min = 1,
                max = 1e12,
                example = "6500")
        @Nullable
        Double peak,

        @Field(
                description =
                        "In place of peak: what falls into the hole, which with blackHole.mass sets the temperature.",
                unit = "kg/s",
                min = 1e-30,
                max = 1e40,
                example = "90")
        @Nullable
        Double accretionRate,

        @Field(
                description = "For custom: the temperature of the inner rim. Default 3500.",
                unit = "K",
                min = 1,
                max = 1e12,
                example = "9000")
        @Nullable
        Double inner,

        @Field(
                description = "For custom: the temperature of the outer rim. Default: half of inner.",
                unit = "K",
                min = 1,
                max = 1e12,
                example = "2000")
        @Nullable
        Double outer) {

    public enum Model {
        PAGE_THORNE,
        SHAKURA_SUNYAEV,
        CUSTOM
    }
}
