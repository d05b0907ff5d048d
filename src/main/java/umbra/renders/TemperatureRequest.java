package umbra.renders;

import org.jspecify.annotations.Nullable;
import umbra.web.Field;
import umbra.web.Unavailable;

@Field(description = "The disk's temperature by radius.")
@Unavailable({"accretionRate", "inner", "outer"})
public record TemperatureRequest(
        @Field(
                description =
                        "Default page-thorne, the relativistic disk, or shakura-sunyaev where that has no solution.",
                example = "page-thorne",
                unavailable = "custom")
        @Nullable
        Model model,

        @Field(
                description = "The temperature of the hottest ring, as emitted. Default 3500, which glows like a fire.",
                unit = "K",
                min = 1,
                max = 1e12,
                example = "6500")
        @Nullable
        Double peak) {

    static final TemperatureRequest EMPTY = new TemperatureRequest(null, null);

    public enum Model {
        PAGE_THORNE,
        SHAKURA_SUNYAEV,
        CUSTOM
    }
}
