package umbra.animations;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import umbra.animations.AnimationResult.Encoder;
import umbra.formats.image.PictureWriter;
import umbra.formats.video.BuiltInMp4Writer;
import umbra.formats.video.FfmpegWriter;
import umbra.formats.video.FfmpegWriter.Codec;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;
import umbra.jobs.JobContext;
import umbra.storage.DataDirectory;

/** Knows what ffmpeg can encode. An MP4 falls back on the built-in encoder, and ProRes has no other. */
@Component
final class VideoEncoders {
    private static final Logger log = LoggerFactory.getLogger(VideoEncoders.class);

    private static final VideoSpec TRIAL = new VideoSpec(16, 16, 30, false);

    private final String ffmpeg;
    private final DataDirectory data;
    private final Map<Codec, Boolean> worked = new ConcurrentHashMap<>();

    VideoEncoders(AnimationSettings settings, DataDirectory data) {
        this.data = data;
        ffmpeg = settings.ffmpeg();
    }

    Encoder chooseForMp4(Path scratch) throws IOException {
        return works(Codec.H264, scratch) ? Encoder.FFMPEG : Encoder.BUILT_IN;
    }

    /** What {@link #chooseForMp4} will likely give, for an estimate. It starts no program. */
    Encoder expected() {
        return !ffmpeg.isBlank() && worked.getOrDefault(Codec.H264, true) ? Encoder.FFMPEG : Encoder.BUILT_IN;
    }

    boolean canMakeMov() {
        try {
            Path scratch = data.createScratch();
            try {
                return works(Codec.PRORES_4444, scratch);
            } finally {
                data.deleteScratch(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    VideoWriter openMp4(Encoder encoder, OutputStream out, VideoSpec spec, JobContext job) throws IOException {
        return switch (encoder) {
            case FFMPEG -> new FfmpegWriter(ffmpeg, Codec.H264, out, spec, job.scratch());
            case BUILT_IN -> new BuiltInMp4Writer(out, spec, job.scratch(), job.executor(), job.parallelism());
        };
    }

    VideoWriter openMov(OutputStream out, VideoSpec spec, JobContext job) throws IOException {
        return new FfmpegWriter(ffmpeg, Codec.PRORES_4444, out, spec, job.scratch());
    }

    /** Until a codec has once worked, each call has ffmpeg encode one frame, since some of its builds lack it. */
    private boolean works(Codec codec, Path scratch) throws IOException {
        if (ffmpeg.isBlank() || worked.getOrDefault(codec, false)) {
            return !ffmpeg.isBlank();
        }
        try (VideoWriter trial = new FfmpegWriter(ffmpeg, codec, OutputStream.nullOutputStream(), TRIAL, scratch)) {
            PictureWriter frame = trial.nextFrame(List.of());
            frame.write(new byte[frame.format().bytesPerPixel() * TRIAL.width() * TRIAL.height()]);
            frame.finish();
            trial.finish();
            worked.put(codec, true);
            return true;
        } catch (IOException e) {
            // A cancelled job says nothing about ffmpeg.
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            log.info("ffmpeg cannot encode {}. An MP4 then comes from the built-in encoder: {}", codec, e.getMessage());
            worked.putIfAbsent(codec, false);
            return false;
        }
    }
}
