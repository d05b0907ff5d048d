package umbra.animations;

import umbra.jobs.ResultFile;

/** A file that a film can be made as. */
enum AnimationFormat {
    MP4,
    GIF,
    ZIP;

    ResultFile file() {
        return switch (this) {
            case MP4 -> new ResultFile("animation.mp4", "video/mp4");
            case GIF -> new ResultFile("animation.gif", "image/gif");
            case ZIP -> new ResultFile("frames.zip", "application/zip");
        };
    }
}
