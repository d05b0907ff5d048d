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
import umbra.engine.camera.Projection;
import umbra.engine.scene.Scene;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;
import umbra.formats.video.FrameZipWriter;
import umbra.formats.video.GifWriter;
import umbra.formats.video.PngFrames;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;
import umbra.jobs.JobContext;

/** Writes a film in all its formats at once, as its frames come in. */
final class AnimationFiles implements VideoWriter {

    private final JobContext context;
    private final List<VideoWriter> writers = new ArrayList<>();
    private final Deque<Closeable> open = new ArrayDeque<>();
    private @Nullable FrameZipWriter zip;
    private @Nullable Encoder encoder;

    AnimationFiles(JobContext context) {
        this.context = context;
    }

    static VideoSpec footage(Scene frame, @Nullable Double fps) {
        return new VideoSpec(
                frame.image().width(),
                frame.image().height(),
                requireNonNullElse(fps, AnimationPlanner.DEFAULT_FPS),
                frame.camera().projection() instanceof Projection.Equirectangular);
    }

    void open(AnimationRequest request, AnimationRenderer renderer, VideoEncoders encoders) throws IOException {
        VideoSpec spec = footage(renderer.opening(), request.fps());
        for (AnimationFormat format : requireNonNull(request.formats())) {
            OutputStream out = context.create(format.file());
            open.push(out);
            VideoWriter writer = switch (format) {
                case MP4 -> {
                    encoder = encoders.choose(context.scratch());
                    yield encoders.open(encoder, out, spec, context);
                }
                case GIF -> new GifWriter(out, spec, renderer.palette());
                case ZIP -> {
                    zip = new FrameZipWriter(out, spec, context.executor());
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
    public PictureWriter nextFrame(List<TextTag> tags) throws IOException {
        return nextFrameOf(writers, tags);
    }

    /** Adds a frame that a part of the job has made. The zip takes it as it is. */
    void add(byte[] png) throws IOException {
        List<VideoWriter> videos = writers.stream()
                .filter(writer -> !(writer instanceof FrameZipWriter))
                .toList();
        if (zip != null) {
            zip.add(png);
        }
        if (!videos.isEmpty()) {
            PngFrames.copy(png, nextFrameOf(videos, List.of()));
        }
    }

    private static PictureWriter nextFrameOf(List<VideoWriter> films, List<TextTag> tags) throws IOException {
        List<PictureWriter> pictures = new ArrayList<>();
        for (VideoWriter film : films) {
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
        for (VideoWriter writer : writers) {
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
