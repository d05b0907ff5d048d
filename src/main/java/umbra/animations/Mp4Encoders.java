package umbra.animations;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.animations.AnimationResult.Encoder;
import umbra.formats.image.PictureWriter;
import umbra.formats.video.BuiltInMp4Writer;
import umbra.formats.video.FfmpegMp4Writer;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;

/** Chooses ffmpeg where it works, and else the built-in encoder. */
@Component
final class Mp4Encoders {
    private static final Logger log = LoggerFactory.getLogger(Mp4Encoders.class);

    private static final VideoSpec TRIAL = new VideoSpec(16, 16, 30, false);

    private final String ffmpeg;
    private @Nullable Encoder chosen;

    Mp4Encoders(AnimationSettings settings) {
        ffmpeg = settings.ffmpeg();
    }

    /** The first call has ffmpeg make a film of one frame, since some of its builds have no H.264. */
    synchronized Encoder choose(Path scratch) throws IOException {
        if (chosen == null) {
            chosen = !ffmpeg.isBlank() && ffmpegWorks(scratch) ? Encoder.FFMPEG : Encoder.BUILT_IN;
        }
        return chosen;
    }

    VideoWriter open(Encoder encoder, OutputStream out, VideoSpec spec, Path scratch) throws IOException {
        return switch (encoder) {
            case FFMPEG -> new FfmpegMp4Writer(ffmpeg, out, spec, scratch);
            case BUILT_IN -> new BuiltInMp4Writer(out, spec, scratch);
        };
    }

    private boolean ffmpegWorks(Path scratch) throws IOException {
        try (VideoWriter trial = open(Encoder.FFMPEG, OutputStream.nullOutputStream(), TRIAL, scratch)) {
            PictureWriter frame = trial.nextFrame(List.of());
            frame.write(new byte[3 * TRIAL.width() * TRIAL.height()]);
            frame.finish();
            trial.finish();
            return true;
        } catch (IOException e) {
            // A job that was stopped says nothing about ffmpeg.
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            log.info("MP4 files are made by the built-in encoder, and are larger than ffmpeg's: {}", e.getMessage());
            return false;
        }
    }
}
