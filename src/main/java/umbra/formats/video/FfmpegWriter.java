package umbra.formats.video;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.display.PixelFormat;
import umbra.formats.Subprocess;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Writes a video by piping frames to ffmpeg. Its arguments are fixed words, numbers and a scratch file, and no caller's text. */
public final class FfmpegWriter implements VideoWriter {

    /** A codec in its usual container. Both are of the MP4 family, as faststart and {@link Mp4Boxes} need. */
    public enum Codec {
        H264,
        PRORES_4444
    }

    /** What ProRes is made from. It always has alpha, which costs next to nothing where all is opaque. */
    public static final PixelFormat PRORES_PIXELS = PixelFormat.RGBA16;

    /** Given for H.264's input as well: ffmpeg 8 converts untagged frames, and takes the output's tags from them. */
    private static final String COLORS =
            " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv";

    private static final String H264 = COLORS + " -i pipe:0 -c:v libx264 -preset superfast -crf 17 -f mp4";

    /** Left to itself, ffmpeg would convert by the matrix of BT.601. Each ProRes frame has colour tags of its own. */
    private static final String PRORES = " -i pipe:0"
            + " -vf scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd,format=yuva444p10le"
            + ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv"
            + " -c:v prores_ks -profile:v 4444 -vendor apl0 -f mov";

    /** The bytes depend on the number of threads, so it does not follow the machine. Nor does the memory, then. */
    private static final String THREADS = " -threads 2";

    /** After the last frame. The job's own time limit normally comes first. */
    private static final Duration FINISH_TIMEOUT = Duration.ofHours(1);

    private final OutputStream out;
    private final VideoSpec spec;
    private final Path file;
    private final Subprocess ffmpeg;

    /** Null for ProRes, whose rows go to ffmpeg as they come. */
    private final @Nullable YuvFrame frame;

    public FfmpegWriter(String program, Codec codec, OutputStream out, VideoSpec spec, Path scratch)
            throws IOException {
        this.out = out;
        this.spec = spec;
        frame = switch (codec) {
            case H264 -> new YuvFrame(spec.evenWidth(), spec.evenHeight());
            case PRORES_4444 -> null;
        };
        file = Files.createTempDirectory(scratch, "ffmpeg").resolve("video");
        ffmpeg = new Subprocess("ffmpeg", command(program, codec, spec, file), scratch);
    }

    private static List<String> command(String program, Codec codec, VideoSpec spec, Path file) {
        String arguments = "-loglevel error -f rawvideo -framerate " + spec.ticksPerSecond() + "/"
                + spec.ticksPerFrame()
                + switch (codec) {
                    case H264 ->
                        " -pixel_format yuv420p -video_size " + spec.evenWidth() + "x" + spec.evenHeight() + H264;
                    case PRORES_4444 ->
                        " -pixel_format rgba64be -video_size " + spec.width() + "x" + spec.height() + PRORES;
                }
                + THREADS + COLORS
                // With its index first a video plays while it loads, but can take no tag afterwards.
                + (spec.spherical() ? "" : " -movflags +faststart");
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.add("file:" + file.toAbsolutePath());
        return command;
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) {
        if (frame != null) {
            return frame.filler(spec.width(), filled -> ffmpeg.write(filled.luma, filled.blue, filled.red));
        }
        return new PictureWriter() {
            @Override
            public PixelFormat format() {
                return PRORES_PIXELS;
            }

            @Override
            public void write(byte[] pixels) throws IOException {
                ffmpeg.write(pixels);
            }

            @Override
            public void finish() {}
        };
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
