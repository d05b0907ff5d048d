package umbra.renders.preview;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import umbra.concurrent.ThreadPools;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PictureWriter;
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
    private final ConcurrencyLimit permits;
    private final int parallelism;
    private final Executor threads;

    PreviewService(Limits limits, @Value("${umbra.workers.threads:0}") int workerThreads) {
        permits = ConcurrencyLimit.shared(limits.previewsAtOnce(), "previews and rays under way", "previews-at-once");
        parallelism = workerThreads > 0 ? workerThreads : Runtime.getRuntime().availableProcessors();
        threads = ThreadPools.pool("preview", parallelism);
    }

    Kernel kernel() {
        return kernel;
    }

    /** Does the work on the calling thread, or refuses it with 429. */
    <T> T run(Caller caller, WorkBudget budget, Supplier<T> work) {
        return permits.holding(caller, 1, () -> budget.run(work));
    }

    RenderStats preview(Scene scene, PictureWriter picture, Progress progress) throws IOException {
        Outputs outputs = Outputs.pictures(Set.of(picture.format()));
        return picture.writeAll(
                new Renderer(scene, outputs, kernel, new Workers(threads, parallelism, progress))::render);
    }
}
