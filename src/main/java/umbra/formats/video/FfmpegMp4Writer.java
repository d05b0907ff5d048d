package umbra.formats.video;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.PngText;

/** Writes an MP4 file by piping frames to ffmpeg. Its arguments are fixed words, numbers and a scratch file, and no caller's text. */
public final class FfmpegMp4Writer implements VideoWriter {

    /** The bytes depend on the number of threads, so it does not follow the machine. Nor does the memory, then. */
    private static final String ENCODING = "-c:v libx264 -preset superfast -crf 17 -threads 2"
            + " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv";

    private final OutputStream out;
    private final VideoSpec spec;
    private final Path file;
    private final Path log;
    private final YuvFrame frame;
    private final Process process;

    public FfmpegMp4Writer(String program, OutputStream out, VideoSpec spec, Path scratch) throws IOException {
        this.out = out;
        this.spec = spec;
        frame = new YuvFrame(spec.evenWidth(), spec.evenHeight());
        Path folder = Files.createTempDirectory(scratch, "ffmpeg");
        file = folder.resolve("film.mp4");
        log = folder.resolve("log");
        process = new ProcessBuilder(command(program, spec, file))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(log.toFile())
                .start();
    }

    private static List<String> command(String program, VideoSpec spec, Path file) {
        String arguments = "-loglevel error -f rawvideo -pixel_format yuv420p"
                + " -video_size " + spec.evenWidth() + "x" + spec.evenHeight()
                + " -framerate " + spec.ticksPerSecond() + "/" + VideoSpec.TICKS_PER_FRAME
                + " -i pipe:0 " + ENCODING
                // With its index first a film plays while it loads, but can take no tag afterwards.
                + (spec.spherical() ? "" : " -movflags +faststart");
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.add("file:" + file.toAbsolutePath());
        return command;
    }

    @Override
    public PictureWriter nextFrame(List<PngText> tags) {
        return frame.filler(spec.width(), filled -> {
            try {
                OutputStream pipe = process.getOutputStream();
                pipe.write(filled.luma);
                pipe.write(filled.blue);
                pipe.write(filled.red);
            } catch (IOException e) {
                awaitSuccess();
                throw e;
            }
        });
    }

    @Override
    public void finish() throws IOException {
        try {
            process.getOutputStream().close();
        } finally {
            awaitSuccess();
        }
        if (spec.spherical()) {
            Mp4Boxes.tagAsSpherical(file);
        }
        Files.copy(file, out);
    }

    private void awaitSuccess() throws IOException {
        try {
            if (process.waitFor() != 0) {
                String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
                throw new IOException("ffmpeg ended with " + process.exitValue() + ": " + said);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Stopped while waiting for ffmpeg");
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        Files.deleteIfExists(file);
    }
}
