package umbra.renders;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.concurrent.ThreadPools;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.formula.Accelerator;
import umbra.engine.render.Renderer;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngWriter;
import umbra.renders.output.PictureMetadata;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.web.Sha256;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;

/**
 * Renders throwaway pictures once the service listens, until the JIT has little left to compile. Vector code runs fifty
 * times slower until then. It pauses while callers have work under way.
 */
@Component
@ConditionalOnBooleanProperty(name = "umbra.warm-up", matchIfMissing = true)
final class WarmUp implements Progress, ServletRequestListener {
    private static final Logger log = LoggerFactory.getLogger(WarmUp.class);

    /** The scenes alternate, because the JIT throws its work away when it meets a branch for the first time. */
    private static final List<String> SCENES = List.of("""
        {"blackHole": {"spin": 0.9, "cosmologicalConstant": 1e-4}, "image": {"width": 64, "height": 36, "samples": 4}}\
        """, """
        {"sky": {"source": "grid"}, "image": {"width": 128, "height": 72, "samples": 1, "bloom": 0}}\
        """, """
        {"blackHole": {"spin": 0.95}, "image": {"width": 200, "height": 112}}\
        """, """
        {"plasma": {}, "observation": {"polarization": true}, "image": {"width": 48, "height": 48, "samples": 1}}\
        """, """
        {"image": {"width": 560, "height": 315}}\
        """);

    /** With its pauses. A service that was busy for so long has been warmed by its callers. */
    private static final Duration MAX_TIME = Duration.ofSeconds(15);

    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    /** The JIT counts as idle if it works for less than this share of a round. */
    private static final double IDLE_SHARE = 0.25;

    /** Its own, since the operator's limits are for callers and may be lower than these pictures. */
    private final RenderPlanner planner = new RenderPlanner(Limits.defaults(), Accelerator.NONE);

    private final ThreadPoolTaskExecutor thread = ThreadPools.pool("warm-up", 1);
    private final AtomicInteger openRequests = new AtomicInteger();
    private final JsonMapper json;
    private final PictureMetadata tags;
    private final MeterRegistry meters;
    private Instant deadline = Instant.MAX;

    WarmUp(JsonMapper json, PictureMetadata tags, MeterRegistry meters) {
        this.json = json;
        this.tags = tags;
        this.meters = meters;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        thread.execute(() -> log.info("The warm-up has ended, after {} pictures", run(MAX_TIME)));
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        thread.shutdown();
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        openRequests.incrementAndGet();
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        openRequests.decrementAndGet();
    }

    /** Gives the number of pictures that it finished. */
    int run(Duration maxTime) {
        deadline = Instant.now().plus(maxTime);
        int pictures = 0;
        try {
            // The JIT counts a method's time only when it is done with it, so one idle round proves little.
            for (int idleRounds = 0; idleRounds < 2; ) {
                Instant start = Instant.now();
                long compiled = compilingMillis();
                for (String scene : SCENES) {
                    checkCancelled();
                    render(json.readValue(scene, RenderRequest.class));
                    pictures++;
                }
                hash();
                long round = Duration.between(start, Instant.now()).toMillis();
                idleRounds = compilingMillis() - compiled < IDLE_SHARE * round ? idleRounds + 1 : 0;
            }
        } catch (CancellationException e) {
            log.debug("The warm-up stopped early", e);
        }
        return pictures;
    }

    /** The renderer calls this between tiles, so it is where the warm-up pauses. */
    @Override
    public void checkCancelled() {
        while (Instant.now().isBefore(deadline) && !Thread.currentThread().isInterrupted()) {
            if (!callersHaveWork()) {
                return;
            }
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
        throw new CancellationException();
    }

    private boolean callersHaveWork() {
        return openRequests.get() > 0
                || meters.get("umbra.queue.running").gauge().value() > 0;
    }

    /** Each stored file is hashed, and the JIT uses the processor's own SHA-256 only after thousands of calls. */
    private static void hash() {
        MessageDigest digest = Sha256.digest();
        byte[] bytes = new byte[200];
        for (int i = 0; i < 10_000; i++) {
            digest.update(bytes);
        }
    }

    private static long compilingMillis() {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        return jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() : 0;
    }

    private void render(RenderRequest request) {
        RenderPlan plan = planner.plan(request, List.of(), new ValidationErrors(), id -> Optional.empty());
        try {
            PngWriter png = tags.png(plan, OutputStream.nullOutputStream(), Runnable::run);
            png.writeAll(new Renderer(
                    plan.scene(), plan.outputs(), Kernel.fastest(), new Workers(Runnable::run, 1, this))::render);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
