package umbra.animations.tracks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.web.validation.Field;

@Field(
        description = "A track with its keys' places, and the curve through them.",
        example = "{\"values\": [200, 30, 20], \"at\": [0, 0.7, 1], \"curve\": \"ease\", \"scale\": \"log\"}")
public record Keyframes(
        @Field(
                description = "The value at each key.",
                unit = "that of the number",
                min = Double.NEGATIVE_INFINITY,
                minItems = 1,
                example = "[200, 30, 20]")
        List<Double> values,

        @Field(
                description =
                        "Where each key stands, rising from 0 at the first frame to 1 at the last. Default: at equal"
                                + " intervals.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1,
                minItems = 1,
                example = "[0, 0.7, 1]")
        @Nullable
        List<Double> at,

        @Field(
                description =
                        "linear, the default, joins the keys by straight lines. smooth is a monotone cubic, which never"
                                + " overshoots. ease is the same, and at rest at both ends.",
                example = "ease")
        @Nullable
        Curve curve,

        @Field(
                description =
                        "linear is the default. With log the curve runs through the values' logarithms, so that a zoom"
                                + " keeps its pace.",
                example = "log")
        @Nullable
        Scale scale) {

    public enum Curve {
        LINEAR,
        SMOOTH,
        EASE
    }

    public enum Scale {
        LINEAR,
        LOG
    }
}
