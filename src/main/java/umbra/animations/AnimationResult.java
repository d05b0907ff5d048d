package umbra.animations;

import org.jspecify.annotations.Nullable;
import umbra.engine.trace.mino.Kernel;
import umbra.web.validation.Field;

@Field(description = "What a film came to.")
record AnimationResult(
        @Field(description = "How many frames it has.", unit = "frames", min = 1, example = "120")
        int frames,

        @Field(
                description =
                        "How many of them were traced. The others, in which only the time, the features or the sky had"
                                + " moved, were painted from the same rays.",
                unit = "frames",
                min = 1,
                example = "1")
        int tracedFrames,

        @Field(description = "The rays that made the pixels.", unit = "rays", min = 0, example = "1307616")
        long rays,

        @Field(description = "The time that it took, by the clock.", unit = "s", min = 0, example = "4.2")
        double seconds,

        @Field(description = "Which twin of the tracer ran.", example = "vector")
        Kernel kernel,

        @Field(description = "What made the MP4.", example = "ffmpeg") @Nullable
        Encoder encoder) {

    enum Encoder {
        FFMPEG,
        BUILT_IN
    }
}
