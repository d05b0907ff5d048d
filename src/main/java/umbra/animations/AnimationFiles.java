package umbra.animations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import umbra.animations.AnimationResult.Encoder;
import umbra.engine.camera.Projection;
import umbra.engine.display.PixelFormat;
import umbra.engine.scene.Scene;
import umbra.formats.Closer;
import umbra.formats.image.PictureWriter;
import umbra.formats.video.FrameZipWriter;
import umbra.formats.video.GifWriter;
import umbra.formats.video.Palette;
import umbra.formats.video.PngFrames;
import umbra.formats.video.VideoGroup;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;
import umbra.jobs.FinishedPart;
import umbra.jobs.JobContext;
import umbra.jobs.ResultFile;
import umbra.renders.request.RenderPlan;
import umbra.web.validation.Words;

/**
 * Writes a film in all its formats at once, as its frames come in. A part of a split film writes a zip of frames for each
 * format of pixels that those need, and the files are then made from the zips.
 */
final class AnimationFiles implements Closeable {

    private final List<AnimationFormat> formats;
    private final RenderPlan opening;
    private final VideoSpec spec;
    private final int firstFrame;
    private final JobContext context;
    private final Closer resources = new Closer();
    private final VideoGroup all = new VideoGroup(new ArrayList<>());
    private final Map<AnimationFormat, VideoWriter> writers = new EnumMap<>(AnimationFormat.class);
    private @Nullable Encoder encoder;

    AnimationFiles(AnimationRequest request, RenderPlan opening, JobContext context) {
        this.opening = opening;
        this.context = context;
        formats = requireNonNull(request.formats());
        spec = spec(opening.scene(), request.fps());
        firstFrame = FrameRange.of(request).first();
    }

    static VideoSpec spec(Scene frame, @Nullable Double fps) {
        return new VideoSpec(
                frame.image().width(),
                frame.image().height(),
                requireNonNullElse(fps, AnimationPlanner.DEFAULT_FPS),
                frame.camera().projection() instanceof Projection.Equirectangular);
    }

    RenderPlan opening() {
        return opening;
    }

    Set<PixelFormat> pixelFormats() {
        return AnimationFormat.pixels(formats, opening);
    }

    /** Opens the files that the request names. */
    VideoWriter open(Supplier<Palette> palette, VideoEncoders encoders) throws IOException {
        for (AnimationFormat format : formats) {
            OutputStream out = resources.register(context.create(format.file()));
            VideoWriter writer = switch (format) {
                case MP4 -> {
                    encoder = encoders.chooseForMp4(context.scratch());
                    yield encoders.openMp4(encoder, out, spec, context);
                }
                case GIF -> new GifWriter(out, spec, palette.get());
                case ZIP -> zip(out, format.pixels(opening));
                case MOV -> encoders.openMov(out, spec, context);
            };
            all.videos().add(resources.register(writer));
            writers.put(format, writer);
        }
        return all;
    }

    /** Opens the files of a part instead. */
    VideoWriter openPart() throws IOException {
        for (PixelFormat pixels : pixelFormats()) {
            all.videos().add(zip(resources.register(context.create(partFile(pixels))), pixels));
        }
        return all;
    }

    /** Null without an MP4. */
    @Nullable
    Encoder encoder() {
        return encoder;
    }

    /** Adds the frames that a part has made, and calls back after each, once for each format of pixels. */
    void add(FinishedPart<?> part, Runnable added) throws IOException {
        for (PixelFormat pixels : pixelFormats()) {
            try (ZipInputStream frames = new ZipInputStream(part.open(partFile(pixels)))) {
                while (frames.getNextEntry() != null) {
                    context.throwIfCancelled();
                    add(pixels, frames.readAllBytes());
                    added.run();
                }
            }
        }
    }

    /** The zip takes a frame as it is. */
    private void add(PixelFormat pixels, byte[] frame) throws IOException {
        List<PictureWriter> pictures = new ArrayList<>();
        for (AnimationFormat format : formats) {
            if (format.pixels(opening) == pixels) {
                VideoWriter writer = requireNonNull(writers.get(format));
                if (writer instanceof FrameZipWriter zip) {
                    zip.add(frame);
                } else {
                    pictures.add(writer.nextFrame(List.of()));
                }
            }
        }
        if (!pictures.isEmpty()) {
            PngFrames.copy(frame, pictures);
        }
    }

    void finish() throws IOException {
        all.finish();
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }

    private FrameZipWriter zip(OutputStream out, PixelFormat pixels) {
        return new FrameZipWriter(out, spec, pixels, firstFrame, context.scratch(), context.executor());
    }

    /** Parts that release 1 has stored have the plain name. */
    private static ResultFile partFile(PixelFormat pixels) {
        return pixels == PixelFormat.RGB8
                ? AnimationFormat.ZIP.file()
                : new ResultFile("frames-" + Words.of(pixels) + ".zip", "application/zip");
    }
}
