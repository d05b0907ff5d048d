package umbra.renders.request.plasma;

import org.jspecify.annotations.Nullable;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(
        description = "Glowing gas round the hole. It implies an observation, and turns the disk off by default.",
        example = "{\"model\": \"riaf\", \"thickness\": 0.3, \"flux\": 2.4}")
public record PlasmaRequest(
        @Field(
                description =
                        "riaf is a hot, thick flow that shines by synchrotron light. cloud is the test problem of Gold et al. 2020. Default riaf.",
                example = "riaf")
        @Nullable
        Model model,

        @Field(
                description = "There is no gas within this. Default 1.01 event horizons.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "3")
        @Nullable
        Double innerRadius,

        @Field(
                description = "There is no gas beyond this. Default 50 M, or less inside a cosmological horizon.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "30")
        @Nullable
        Double outerRadius,

        @Field(
                description =
                        "The frame's flux. The lowest density or emissivity that gives it is found, and is in result.plasma.",
                unit = "Jy",
                min = 1e-30,
                max = 1e30,
                example = "2.4")
        @Nullable
        Double flux,

        @Field(
                description = "riaf: of the electrons, at r = 1 M. Default 3e7.",
                unit = "cm⁻³",
                min = 1e-10,
                max = 1e24,
                example = "1e6")
        @Nullable
        Double density,

        @Field(
                description = "riaf: the density falls as r to this power. Default 1.1.",
                unit = Field.DIMENSIONLESS,
                min = -4,
                max = 8,
                example = "1.5")
        @Nullable
        Double densityIndex,

        @Field(
                description = "riaf: of the electrons, at r = 1 M. Default 3e11.",
                unit = "K",
                min = 1e4,
                max = 1e15,
                example = "1e11")
        @Nullable
        Double temperature,

        @Field(
                description = "riaf: the temperature falls as r to this power. Default 0.84.",
                unit = Field.DIMENSIONLESS,
                min = -2,
                max = 4,
                example = "1")
        @Nullable
        Double temperatureIndex,

        @Field(
                description = "riaf: the density's scale height, over the distance from the axis. Default 0.1.",
                unit = Field.DIMENSIONLESS,
                min = 1e-3,
                max = 100,
                example = "0.3")
        @Nullable
        Double thickness,

        @Field(
                description = "riaf: the gas's pressure over the magnetic field's. Default 10.",
                unit = Field.DIMENSIONLESS,
                min = 1e-6,
                max = 1e9,
                example = "1")
        @Nullable
        Double beta,

        @Field(description = "riaf: the magnetic field's direction. Default: toroidal.") @Nullable
        MagneticField field,

        @Field(
                description =
                        "For riaf, from 0 for the rotation of free fall to 1 for Keplerian. For cloud, a factor of its angular momentum. Default 1.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 10,
                example = "0.8")
        @Nullable
        Double rotation,

        @Field(
                description = "riaf: from 0 for the Keplerian radial velocity to 1 for that of free fall. Default 0.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1,
                example = "0.2")
        @Nullable
        Double infall,

        @Field(
                description = "cloud: at the centre and 230 GHz. Default 3e-18.",
                unit = "erg s⁻¹ cm⁻³ Hz⁻¹ sr⁻¹",
                min = 1e-60,
                max = 1e20,
                example = "1e-18")
        @Nullable
        Double emissivity,

        @Field(
                description = "cloud: at the centre and 230 GHz. Default 0.",
                unit = "cm⁻¹",
                min = 0,
                max = 1e3,
                example = "3e-13")
        @Nullable
        Double absorption,

        @Field(
                description = "cloud: the emissivity falls as the frequency to this power. Default 0.",
                unit = Field.DIMENSIONLESS,
                min = -10,
                max = 10,
                example = "-2")
        @Nullable
        Double spectralIndex,

        @Field(
                description = "cloud: the Gaussian's σ in r. Default 10 M.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "6")
        @Nullable
        Double size,

        @Field(
                description =
                        "cloud: it thins out within 1/flattening of the equator, in cos θ. Default 0, which is round.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1e3,
                example = "3.3")
        @Nullable
        Double flattening) {

    public enum Model {
        RIAF,
        CLOUD
    }

    @Field(description = "The parts of a direction, for the observer without angular momentum. Those left out are 0.")
    public record MagneticField(
            @Field(description = "Outwards.", unit = Field.DIMENSIONLESS, min = -1e9, max = 1e9, example = "0.5")
            @Nullable
            Double radial,

            @Field(
                    description = "Round the axis, towards +φ.",
                    unit = Field.DIMENSIONLESS,
                    min = -1e9,
                    max = 1e9,
                    example = "1")
            @Nullable
            Double toroidal,

            @Field(
                    description = "Along the axis, northwards.",
                    unit = Field.DIMENSIONLESS,
                    min = -1e9,
                    max = 1e9,
                    example = "0.7")
            @Nullable
            Double vertical) {}
}
