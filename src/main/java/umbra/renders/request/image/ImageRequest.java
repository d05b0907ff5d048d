package umbra.renders.request.image;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.BloomShape;
import umbra.engine.color.ColorMap;
import umbra.engine.color.Stretch;
import umbra.web.validation.Field;

@Field(description = "The picture's size and finish.")
public record ImageRequest(
        @Field(description = "Default 1280.", unit = "pixels", min = 1, example = "1280") @Nullable
        Integer width,

        @Field(description = "Default 720.", unit = "pixels", min = 1, example = "720") @Nullable
        Integer height,

        @Field(
                description =
                        "The most rays that a pixel gets. They are spent only on edges and on the photon ring. A small observation spends more there, so that it keeps its flux. Default 64.",
                unit = "rays",
                min = 1,
                max = 64,
                example = "64")
        @Nullable
        Integer samples,

        @Field(
                description =
                        "Whether the picture's rays are interpolated where they are smooth, which changes a pixel by"
                                + " a level or two at most. Layers are traced, but for the Stokes layers if this is true. Default true, or false at the accuracy high and for an observation with layers.",
                example = "false")
        @Nullable
        Boolean interpolate,

        @Field(
                description = "Brightens or darkens the disk from its automatic exposure. Default 0.",
                unit = "stops",
                min = -100,
                max = 100,
                example = "0")
        @Nullable
        Double exposure,

        @Field(
                description =
                        "The σ of a Gaussian blur of the light, such as a telescope's. Layers stay sharp. Default 0.",
                unit = "pixels",
                min = 0,
                max = 1000,
                example = "0")
        @Nullable
        Double blur,

        @Field(
                description = "The strength of the disk's glow, 0 for none. Default 1.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 100,
                example = "1")
        @Nullable
        Double bloom,

        @Field(
                description =
                        "halo, the default, glows round the disk and leaves the shadow black. glare is a lens's, and"
                                + " lies over the shadow too.",
                example = "glare")
        @Nullable
        BloomShape bloomShape,

        @Field(
                description =
                        "How light above white is shown. standard, the default, fades it to white. filmic keeps more"
                                + " of its colour and detail.",
                example = "filmic")
        @Nullable
        ToneMapping toneMapping,

        @Field(
                description =
                        "Draws a bar that explains the disk's colours, in kelvin or in g. Default false, but true for an observation from 240 x 120 pixels.",
                example = "true")
        @Nullable
        Boolean legend,

        @Field(
                description =
                        "Draws a bar that spans a round angle at the picture's centre, or a length on Bardeen's"
                                + " screen. An observation's spans an angle on the telescope's sky. Default false, but true for an observation from 240 x 120 pixels.",
                example = "true")
        @Nullable
        Boolean scaleBar,

        @Field(
                description = "Of each channel of a PNG: 8, the default, or 16.",
                unit = "bits",
                min = 8,
                max = 16,
                example = "16")
        @Nullable
        Integer bitDepth,

        @Field(description = "The colours of an observation's picture. Default afmhot.", example = "inferno") @Nullable
        ColorMap colorMap,

        @Field(
                description =
                        "How an observation's brightness becomes a colour. log spans four powers of ten. Default linear.",
                example = "sqrt")
        @Nullable
        Stretch stretch,

        @Field(
                description =
                        "Whether a polarised observation's picture has ticks along the electric vector. Default true.",
                example = "false")
        @Nullable
        Boolean ticks) {

    public enum ToneMapping {
        STANDARD,
        FILMIC
    }
}
