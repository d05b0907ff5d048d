package umbra.animations;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.animations.AnimationResult.Encoder;
import umbra.formats.image.PictureWriter;
import umbra.formats.video.BuiltInMp4Writer;
import umbra.formats.video.FfmpegWriter;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;
import umbra.jobs.JobContext;

/** Chooses ffmpeg where it works, and else the built-in encoder. */
@Component
final class VideoEncoders {
    private static final Logger log = LoggerFactory.getLogger(VideoEncoders.class);

    private static final VideoSpec TRIAL = new VideoSpec(16, 16, 30, false);

    private final String ffmpeg;
    private volatile boolean ffmpegWorked;
    private volatile boolean ffmpegFailed;

    VideoEncoders(AnimationSettings settings) {
        ffmpeg = settings.ffmpeg();
    }

    /** Until ffmpeg has once worked, each call has it encode one frame, since some of its builds have no H.264. */
    Encoder choose(Path scratch) throws IOException {
        if (!ffmpegWorked && !ffmpeg.isBlank()) {
            tryFfmpeg(scratch);
        }
        return expected();
    }

    /** What {@link #choose} will likely give, for an estimate. It starts no program. */
    Encoder expected() {
        return ffmpeg.isBlank() || (ffmpegFailed && !ffmpegWorked) ? Encoder.BUILT_IN : Encoder.FFMPEG;
    }

    VideoWriter open(Encoder encoder, OutputStream out, VideoSpec spec, JobContext job) throws IOException {
        return switch (encoder) {
            case FFMPEG -> new FfmpegWriter(ffmpeg, out, spec, job.scratch());
            case BUILT_IN -> new BuiltInMp4Writer(out, spec, job.scratch(), job.executor(), job.parallelism());
        };
    }

    private void tryFfmpeg(Path scratch) throws IOException {
        try (VideoWriter trial = new FfmpegWriter(ffmpeg, OutputStream.nullOutputStream(), TRIAL, scratch)) {
            PictureWriter frame = trial.nextFrame(List.of());
            frame.write(new byte[3 * TRIAL.width() * TRIAL.height()]);
            frame.finish();
            trial.finish();
            ffmpegWorked = true;
        } catch (IOException e) {
            // A cancelled job says nothing about ffmpeg.
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            log.info("This MP4 is made by the built-in encoder, and is larger than ffmpeg's: {}", e.getMessage());
            ffmpegFailed = true;
        }
    }
}
