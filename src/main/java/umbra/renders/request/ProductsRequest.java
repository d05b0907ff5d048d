package umbra.renders.request;

import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

@Field(
        description = "Curves to work out besides the picture. Each comes as a CSV file and an SVG plot.",
        example = "{\"shadow\": {}, \"lineProfile\": {}}")
public record ProductsRequest(
        @Field(description = "The shadow's outline as this camera sees it: shadow.csv and shadow.svg.") @Nullable
        Shadow shadow,

        @Field(
                description = "The flux of a narrow line from the whole disk, against g: line-profile.csv and"
                        + " line-profile.svg.")
        @Nullable
        LineProfile lineProfile) {

    @Field(description = "The outline of the shadow. It needs an event horizon.")
    public record Shadow(
            @Field(
                    description = "How many points go round it. Default 720.",
                    unit = "points",
                    min = 8,
                    max = 100_000,
                    example = "720")
            @Nullable
            Integer points) {}

    @Field(description = "The profile of a line. It needs a disk.")
    public record LineProfile(
            @Field(
                    description = "The gas shines in the line as its radius to the power of minus this. Default 3.",
                    unit = Field.DIMENSIONLESS,
                    min = -10,
                    max = 10,
                    example = "3")
            @Nullable
            Double emissivityIndex,

            @Field(
                    description = "How many equal bins span the line. From 10 on, the first and the last lie beyond its"
                            + " edges, and are empty. Default 200.",
                    unit = "bins",
                    min = 1,
                    max = 10_000,
                    example = "200")
            @Nullable
            Integer bins) {}
}
