package umbra.animations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.animations.AnimationResult.Encoder;
import umbra.engine.render.Projection;
import umbra.engine.render.Scene;
import umbra.formats.PictureWriter;
import umbra.formats.PngText;
import umbra.formats.film.FilmWriter;
import umbra.formats.film.Footage;
import umbra.formats.film.FrameZipWriter;
import umbra.formats.film.GifWriter;
import umbra.formats.film.PngFrames;
import umbra.jobs.JobContext;

/** Writes a film in all its formats at once, as its frames come in. */
final class FilmFiles implements FilmWriter {

    private final JobContext context;
    private final List<FilmWriter> writers = new ArrayList<>();
    private final Deque<Closeable> open = new ArrayDeque<>();
    private @Nullable FrameZipWriter zip;
    private @Nullable Encoder encoder;

    FilmFiles(JobContext context) {
        this.context = context;
    }

    static Footage footage(Scene frame, @Nullable Double fps) {
        return new Footage(
                frame.film().width(),
                frame.film().height(),
                requireNonNullElse(fps, AnimationPlanner.DEFAULT_FPS),
                frame.camera().projection() instanceof Projection.Equirectangular);
    }

    void open(AnimationRequest request, Shoot shoot, Mp4Encoders encoders) throws IOException {
        Footage footage = footage(shoot.opening(), request.fps());
        for (FilmFormat format : requireNonNull(request.formats())) {
            OutputStream out = context.create(format.file());
            open.push(out);
            FilmWriter writer = switch (format) {
                case MP4 -> {
                    encoder = encoders.choose(context.scratch());
                    yield encoders.open(encoder, out, footage, context.scratch());
                }
                case GIF -> new GifWriter(out, footage, shoot.palette());
                case ZIP -> {
                    zip = new FrameZipWriter(out, footage, context.executor());
                    yield zip;
                }
            };
            open.push(writer);
            writers.add(writer);
        }
    }

    /** Null without an MP4. */
    @Nullable
    Encoder encoder() {
        return encoder;
    }

    @Override
    public PictureWriter nextFrame(List<PngText> tags) throws IOException {
        return nextFrameOf(writers, tags);
    }

    /** Adds a frame that a part of the job has made. The zip takes it as it is. */
    void add(byte[] png) throws IOException {
        List<FilmWriter> videos = writers.stream()
                .filter(writer -> !(writer instanceof FrameZipWriter))
                .toList();
        if (zip != null) {
            zip.add(png);
        }
        if (!videos.isEmpty()) {
            PngFrames.copy(png, nextFrameOf(videos, List.of()));
        }
    }

    private static PictureWriter nextFrameOf(List<FilmWriter> films, List<PngText> tags) throws IOException {
        List<PictureWriter> pictures = new ArrayList<>();
        for (FilmWriter film : films) {
            pictures.add(film.nextFrame(tags));
        }
        return new PictureWriter() {
            @Override
            public void write(byte[] rgb) throws IOException {
                for (PictureWriter picture : pictures) {
                    picture.write(rgb);
                }
            }

            @Override
            public void finish() throws IOException {
                for (PictureWriter picture : pictures) {
                    picture.finish();
                }
            }
        };
    }

    @Override
    public void finish() throws IOException {
        for (FilmWriter writer : writers) {
            writer.finish();
        }
    }

    /** Closes all, even if some fail. */
    @Override
    public void close() throws IOException {
        if (!open.isEmpty()) {
            try (Closeable unused = open.removeLast()) {
                close();
            }
        }
    }
}
