package umbra.renders.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngText;
import umbra.formats.image.PngWriter;
import umbra.web.Caller;
import umbra.web.limits.ConcurrencyLimit;
import umbra.web.limits.Limits;

/**
 * Does the work of previews and single rays. They have as many threads as jobs have, so when both are busy the
 * operating system gives each side half of the cores, and neither waits in the other's queue.
 */
@Component
final class PreviewService {
    private final Kernel kernel = Kernel.fastest();
    private final ConcurrencyLimit places;
    private final int parallelism;
    private final Executor threads;

    PreviewService(Limits limits, @Value("${umbra.workers.threads:0}") int workerThreads) {
        places = ConcurrencyLimit.shared(limits.previewsAtOnce(), "previews and rays under way", "previews-at-once");
        parallelism = workerThreads > 0 ? workerThreads : Runtime.getRuntime().availableProcessors();
        threads = ThreadPools.pool("preview", parallelism);
    }

    Kernel kernel() {
        return kernel;
    }

    /** Does the work on the calling thread, or refuses it with 429. */
    <T> T admitted(Caller caller, Supplier<T> work) {
        places.take(caller, 1);
        try {
            return work.get();
        } finally {
            places.release(caller, 1);
        }
    }

    /** Writes the scene's PNG, and stops if the caller hangs up. */
    void preview(Scene scene, List<PngText> tags, HeartbeatResponse response) {
        AtomicBoolean over = new AtomicBoolean();
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {
                response.checkCaller();
            }

            @Override
            public void checkCancelled() {
                if (over.get()) {
                    throw new CancellationException("the preview is no longer wanted");
                }
            }
        };
        try {
            render(scene, tags, response, new Workers(threads, parallelism, progress));
        } finally {
            over.set(true);
        }
    }

    private void render(Scene scene, List<PngText> tags, HeartbeatResponse response, Workers workers) {
        try {
            PngWriter png =
                    new PngWriter(response, scene.image().width(), scene.image().height(), tags, Runnable::run);
            png.writeAll(new Renderer(scene, Outputs.PICTURE, kernel, workers)::render);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
