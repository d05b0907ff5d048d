package umbra.renders.request;

import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

@Field(
        description =
                "Makes the render what a telescope would measure, in janskys, with north up and east left. It needs the projection perspective or bardeen.",
        example = "{\"frequency\": 2.4e17, \"distance\": 2200, \"polarization\": true}")
public record ObservationRequest(
        @Field(description = "At the camera. Default 230e9.", unit = "Hz", min = 1, max = 1e25, example = "230e9")
        @Nullable
        Double frequency,

        @Field(
                description =
                        "From the telescope to the hole. With blackHole.mass it sets a pixel's angle. Default 8277, that of Sagittarius A*.",
                unit = "parsecs",
                min = 1e-12,
                max = 1e12,
                example = "8277")
        @Nullable
        Double distance,

        @Field(description = "Whether Q, U and V are measured too. Default false.", example = "true") @Nullable
        Boolean polarization,

        @Field(
                description =
                        "The full width at half height of a Gaussian beam, which smooths the Stokes layers and the picture. Default: none.",
                unit = "µas",
                min = 0,
                max = 1e12,
                example = "20")
        @Nullable
        Double beam,

        @Field(description = "What image.fits says of the source.") @Nullable
        Source source) {

    @Field(
            description = "The source's name, its place at the picture's centre, and the date.",
            schemaName = "ObservedSource")
    public record Source(
            @Field(description = "Default: Black hole.", example = "Sgr A*") @Nullable
            String name,

            @Field(
                    description = "Right ascension, J2000. Default 266.416817, that of Sagittarius A*.",
                    unit = "degrees",
                    min = 0,
                    max = 360,
                    example = "187.705931")
            @Nullable
            Double ra,

            @Field(
                    description = "Declination, J2000. Default −29.007825.",
                    unit = "degrees",
                    min = -90,
                    max = 90,
                    example = "12.391123")
            @Nullable
            Double dec,

            @Field(
                    description = "The modified Julian date. Default 57854, which is 11 April 2017.",
                    unit = "days",
                    min = 0,
                    max = 1e6,
                    example = "57854")
            @Nullable
            Double mjd) {}
}
