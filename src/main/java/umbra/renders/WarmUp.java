package umbra.renders;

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
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.render.Renderer;
import umbra.engine.trace.mino.Kernel;
import umbra.formats.image.PngWriter;
import umbra.renders.output.PictureMetadata;
import umbra.renders.request.RenderRequest;
import umbra.web.Sha256;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;

/**
 * Renders pictures that nobody sees before the service listens, until the JIT has little left to do. Vector code that
 * it has not compiled runs fifty times slower, and the first caller would wait for that.
 */
@Component
@ConditionalOnBooleanProperty(name = "umbra.warm-up", matchIfMissing = true)
final class WarmUp implements SmartInitializingSingleton {

    /** The sorts of scene take turns, because the JIT throws its work away when it meets a branch for the first time. */
    private static final List<String> SCENES = List.of("""
        {"blackHole": {"spin": 0.9, "cosmologicalConstant": 1e-4}, "image": {"width": 64, "height": 36, "samples": 4}}\
        """, """
        {"sky": {"source": "grid"}, "image": {"width": 128, "height": 72, "samples": 1, "bloom": 0}}\
        """, """
        {"blackHole": {"spin": 0.95}, "image": {"width": 200, "height": 112}}\
        """, """
        {"image": {"width": 560, "height": 315}}\
        """);

    /** No round begins after this. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** The JIT rests if it works for less than this share of a round. */
    private static final double REST = 0.25;

    /** Its own, since the operator's limits are for callers and may be lower than these pictures. */
    private final RenderPlanner planner = new RenderPlanner(Limits.defaults());

    private final JsonMapper json;
    private final PictureMetadata tags;

    WarmUp(JsonMapper json, PictureMetadata tags) {
        this.json = json;
        this.tags = tags;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Instant deadline = Instant.now().plus(PATIENCE);
        // It counts a method only when it is done with it, so one quiet round proves little.
        int quietRounds = 0;
        while (quietRounds < 2 && Instant.now().isBefore(deadline)) {
            Instant start = Instant.now();
            long compiled = compilingMillis();
            SCENES.forEach(scene -> render(json.readValue(scene, RenderRequest.class)));
            hash();
            long round = Duration.between(start, Instant.now()).toMillis();
            quietRounds = compilingMillis() - compiled < REST * round ? quietRounds + 1 : 0;
        }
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
        ImageSettings image = plan.scene().image();
        try {
            PngWriter png = new PngWriter(
                    OutputStream.nullOutputStream(), image.width(), image.height(), tags.inPng(plan), Runnable::run);
            png.writeAll(new Renderer(plan.scene(), plan.outputs(), Kernel.fastest(), Workers.CALLER)::render);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
