package umbra.formats.video;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import umbra.formats.Subprocess;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Writes an MP4 file by piping frames to ffmpeg. Its arguments are fixed words, numbers and a scratch file, and no caller's text. */
public final class FfmpegWriter implements VideoWriter {

    /** The bytes depend on the number of threads, so it does not follow the machine. Nor does the memory, then. */
    private static final String ENCODING = "-c:v libx264 -preset superfast -crf 17 -threads 2";

    /** Given for the input as well: ffmpeg 8 converts untagged frames, and takes the output's tags from them. */
    private static final String COLORS =
            " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv";

    /** After the last frame. The job's own time limit normally comes first. */
    private static final Duration FINISH_TIMEOUT = Duration.ofHours(1);

    private final OutputStream out;
    private final VideoSpec spec;
    private final Path file;
    private final YuvFrame frame;
    private final Subprocess ffmpeg;

    public FfmpegWriter(String program, OutputStream out, VideoSpec spec, Path scratch) throws IOException {
        this.out = out;
        this.spec = spec;
        frame = new YuvFrame(spec.evenWidth(), spec.evenHeight());
        file = Files.createTempDirectory(scratch, "ffmpeg").resolve("video.mp4");
        ffmpeg = new Subprocess("ffmpeg", command(program, spec, file), scratch);
    }

    private static List<String> command(String program, VideoSpec spec, Path file) {
        String arguments = "-loglevel error -f rawvideo -pixel_format yuv420p"
                + " -video_size " + spec.evenWidth() + "x" + spec.evenHeight()
                + " -framerate " + spec.ticksPerSecond() + "/" + VideoSpec.TICKS_PER_FRAME
                + COLORS + " -i pipe:0 " + ENCODING + COLORS
                // With its index first a video plays while it loads, but can take no tag afterwards.
                + (spec.spherical() ? "" : " -movflags +faststart");
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.add("file:" + file.toAbsolutePath());
        return command;
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) {
        return frame.filler(spec.width(), filled -> ffmpeg.write(filled.luma, filled.blue, filled.red));
    }

    @Override
    public void finish() throws IOException {
        ffmpeg.finish(FINISH_TIMEOUT);
        if (spec.spherical()) {
            Mp4Boxes.tagAsSpherical(file);
        }
        Files.copy(file, out);
    }

    @Override
    public void close() throws IOException {
        ffmpeg.close();
        Files.deleteIfExists(file);
    }
}
