package umbra.renders.request.products;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.products.LineEmission;
import umbra.spacetimes.SpacetimeFacts;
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
        LineProfile lineProfile,

        @Field(description = "An observation's flux against frequency: spectrum.csv and spectrum.svg.") @Nullable
        Spectrum spectrum,

        @Field(
                description =
                        "What an interferometer measures of an observation: visibilities.csv and visibilities.svg.")
        @Nullable
        Visibilities visibilities) {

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
            Integer bins,

            @Field(
                    description =
                            "[min, max] in g, which the bins then span exactly, as a fixed grid for fitting. Default: the line's own edges.",
                    unit = Field.DIMENSIONLESS,
                    min = 0,
                    max = 1e6,
                    minItems = 2,
                    maxItems = 2,
                    example = "[0.1, 1.5]")
            @Nullable
            List<Double> range,

            @Field(
                    description =
                            "How the gas shines by the cosine μ to its normal: isotropic, the default, darkening as 1 + 2.06μ, or brightening as ln(1 + 1/μ).",
                    example = "darkening")
            LineEmission.@Nullable Limb limb,

            @Field(
                    description =
                            "Beyond this radius outerIndex takes the place of emissivityIndex, without a step. Default: none.",
                    unit = SpacetimeFacts.LENGTH,
                    above = 0,
                    example = "10")
            @Nullable
            Double breakRadius,

            @Field(
                    description = "The index beyond breakRadius. Default 3.",
                    unit = Field.DIMENSIONLESS,
                    min = -10,
                    max = 10,
                    example = "3")
            @Nullable
            Double outerIndex) {}

    @Field(description = "The flux of the frame at frequencies in equal ratios. It needs an observation.")
    public record Spectrum(
            @Field(
                    description = "The lowest frequency. Default: about a hundredth of that of the source's peak.",
                    unit = "Hz",
                    min = 1,
                    max = 1e25,
                    example = "1e16")
            @Nullable
            Double min,

            @Field(
                    description = "The highest frequency. Default: about a hundred times that of the peak.",
                    unit = "Hz",
                    min = 1,
                    max = 1e25,
                    example = "1e19")
            @Nullable
            Double max,

            @Field(
                    description = "How many frequencies, with both ends. Default 100.",
                    unit = "points",
                    min = 1,
                    max = 2000,
                    example = "100")
            @Nullable
            Integer points) {}

    @Field(description = "The Fourier transform of stokesI before the beam. It needs an observation.")
    public record Visibilities(
            @Field(
                    description =
                            "Pairs [u, v], with u east and v north. Default: a cut along the spin axis and then one across it, each from length 0.",
                    unit = "wavelengths",
                    min = -1e30,
                    max = 1e30,
                    minItems = 1,
                    maxItems = 100_000,
                    example = "[[0, 0], [3.4e9, -1e9]]")
            @Nullable
            List<List<Double>> baselines,

            @Field(
                    description =
                            "The length of the default cuts. Default: eight fringes across the shadow, or less if the pixels are too coarse for that.",
                    unit = "wavelengths",
                    above = 0,
                    max = 1e30,
                    example = "1e10")
            @Nullable
            Double max,

            @Field(
                    description = "How many baselines each default cut has. Default 200.",
                    unit = "points",
                    min = 2,
                    max = 50_000,
                    example = "200")
            @Nullable
            Integer points) {}
}
