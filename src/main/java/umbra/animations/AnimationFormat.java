package umbra.animations;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import umbra.engine.display.PixelFormat;
import umbra.formats.video.FfmpegWriter;
import umbra.jobs.ResultFile;
import umbra.renders.request.RenderPlan;

/** A file that a film can be made as. */
enum AnimationFormat {
    MP4,
    GIF,
    ZIP,
    MOV;

    ResultFile file() {
        return switch (this) {
            case MP4 -> new ResultFile("animation.mp4", "video/mp4");
            case GIF -> new ResultFile("animation.gif", "image/gif");
            case ZIP -> new ResultFile("frames.zip", "application/zip");
            case MOV -> new ResultFile("animation.mov", "video/quicktime");
        };
    }

    /** The pixels that it is written from, for a frame that is planned as the one picture that a zip would hold. */
    PixelFormat pixels(RenderPlan frame) {
        return switch (this) {
            case MP4, GIF -> PixelFormat.RGB8;
            case ZIP -> frame.pixels(frame.formats().get(0));
            case MOV -> FfmpegWriter.PRORES_PIXELS;
        };
    }

    static Set<PixelFormat> pixels(List<AnimationFormat> formats, RenderPlan frame) {
        return formats.stream()
                .map(format -> format.pixels(frame))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(PixelFormat.class)));
    }
}
