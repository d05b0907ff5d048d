package umbra.renders.request.disk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.disk.Appearance.Color;
import umbra.engine.disk.Atmosphere;
import umbra.engine.disk.Redshift;
import umbra.engine.disk.Redshift.Shift;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(description = "A thin disk in the equator, which turns towards +φ and shines as a blackbody.")
public record DiskRequest(
        @Field(description = "Whether there is a disk. Default true.", example = "true") @Nullable
        Boolean enabled,

        @Field(
                description = "Within the spacetime's diskRange. Default: the innermost stable orbit, but at least 1.01"
                        + " event horizons.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "6")
        @Nullable
        Double innerRadius,

        @Field(
                description =
                        "Within the spacetime's diskRange. Default: 20 M or twice the innermost stable orbit, but at"
                                + " most the outermost one.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "20")
        @Nullable
        Double outerRadius,

        @Field(
                description =
                        "Face-on. A ray that crosses at the cosine μ takes up 1 − e^(−opticalDepth/μ) of the opaque"
                                + " disk's light, and goes on. Layers hold the first crossing. Default: opaque.",
                unit = Field.DIMENSIONLESS,
                above = 0,
                example = "0.5")
        @Nullable
        Double opticalDepth,

        @Field(
                description =
                        "The share of the disk's width over which it thins out to nothing at its outer rim. Default 0.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1,
                example = "0.5")
        @Nullable
        Double fade,

        @Field(
                description =
                        "Lets the gas fall from the innermost stable orbit, so that innerRadius may go down to 1.001"
                                + " event horizons. The temperature is then custom. Default false.",
                example = "false")
        @Nullable
        Boolean plunging,

        @Field(description = "How hot it is.") @Nullable TemperatureRequest temperature,

        @Field(
                description =
                        "For an observation. isotropic, the default, shines alike in all directions. scattering, by electrons, darkens the limb and polarises the light.",
                example = "scattering")
        Atmosphere.@Nullable Kind atmosphere,

        @Field(
                description =
                        "For an observation: f, by which the gas shines as B(fT)/f⁴, harder and with the same flux. Default 1.",
                unit = Field.DIMENSIONLESS,
                min = 0.1,
                max = 100,
                example = "1.7")
        @Nullable
        Double colorCorrection,

        @Field(description = "Which shifts of the light's frequency are shown. Default both.", example = "both")
        @Nullable
        Shift shift,

        @Field(
                description =
                        "Default exact. approximate is the paper's: √|g_tt|, times the Doppler factor of flat space.",
                example = "exact")
        Redshift.@Nullable Model shiftModel,

        @Field(
                description = "blackbody, the default, is the colour of the light that arrives. redshift runs from red"
                        + " through white at g = 1 to blue, and plain is one orange.",
                example = "blackbody")
        @Nullable
        Color color,

        @Field(description = "How bright each part is shown.") @Nullable
        BrightnessRequest brightness,

        @Field(
                description =
                        "The contrast of threads of denser, hotter gas at many scales, which shear with the orbits."
                                + " Default 0, for none.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 4,
                example = "1")
        @Nullable
        Double filaments,

        @Field(description = "Hot spots, spirals and turbulence, which orbit with the gas.", maxItems = 64) @Nullable
        List<FeatureRequest> features) {

    /** Whether the hole's mass sets the temperature of this disk, whose defaults are filled in. */
    public boolean isHeatedByAccretion() {
        return Boolean.TRUE.equals(enabled)
                && temperature != null
                && temperature.accretionRate() != null
                && temperature.model() != TemperatureRequest.Model.CUSTOM;
    }

    /** Whether the paper's approximation gives some shift. */
    public boolean isShiftApproximate() {
        return shiftModel == Redshift.Model.APPROXIMATE && shift != Shift.NONE;
    }
}
