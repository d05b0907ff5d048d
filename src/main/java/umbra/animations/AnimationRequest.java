package umbra.animations;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.animations.tracks.TrackRequest;
import umbra.renders.request.RenderRequest;
import umbra.web.validation.Field;

@Field(
        description = "A film: a scene, some of whose numbers change from frame to frame. Every field is optional.",
        example = """
            {"render": {"disk": {"features": [{"type": "hot-spot", "radius": 9}]}, "image": {"width": 640, "height": 360}},
             "frames": 60, "tracks": {"time": [0, 170]}}\
            """)
record AnimationRequest(
        @Field(description = "The scene, as for POST /v1/renders.") @Nullable
        RenderRequest render,

        @Field(description = "How many frames. Default 120.", unit = "frames", min = 1, example = "120") @Nullable
        Integer frames,

        @Field(
                description = "The pace of the videos, to three decimals. 23.976, 29.97 and 59.94 mean 24000/1001,"
                        + " 30000/1001 and 60000/1001. Default 30.",
                unit = "frames a second",
                min = 0.01,
                max = 1000,
                example = "30")
        @Nullable
        Double fps,

        @Field(
                description = "The files to make: animation.mp4, animation.gif, frames.zip, and animation.mov, which is"
                        + " ProRes 4444 and needs ffmpeg. Default mp4.",
                minItems = 1,
                maxItems = 16,
                example = "[\"mp4\", \"gif\"]")
        @Nullable
        List<AnimationFormat> formats,

        @Field(
                description = "Values for any number of the scene but the picture's size, by a name such as"
                        + " disk.features.0.radius. Those of a list stand at equal intervals from the first frame"
                        + " to the last, joined by straight lines. A track of time also makes light-curve.csv.",
                unit = "that of the number",
                min = Double.NEGATIVE_INFINITY,
                minItems = 1,
                example = "{\"camera.inclination\": [10, 90], \"time\": [0, 200]}")
        @Nullable
        Map<String, TrackRequest> tracks,

        @Field(
                description =
                        "The first and the last frame to make, counted from 0. They have the numbers and the pixels"
                                + " that they have in the whole film. Default: all.",
                unit = "frames",
                min = 0,
                minItems = 2,
                maxItems = 2,
                example = "[30, 59]")
        @Nullable
        List<Integer> frameRange,

        @Field(description = "The files in frames.zip. Default png.", example = "exr") @Nullable
        FrameFormat frameFormat) {

    enum FrameFormat {
        PNG,
        EXR
    }
}
