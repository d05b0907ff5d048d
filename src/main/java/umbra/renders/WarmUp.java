package umbra.renders;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.render.Film;
import umbra.engine.render.Renderer;
import umbra.engine.render.Workers;
import umbra.engine.trace.Kernel;
import umbra.formats.PngWriter;
import umbra.web.Checks;
import umbra.web.Limits;

/**
 * Renders a few pictures that nobody sees, before the service listens. Until the JIT has compiled it, vector code runs
 * fifty times slower, and the first caller would wait for that.
 */
@Component
@ConditionalOnBooleanProperty(name = "umbra.warm-up", matchIfMissing = true)
final class WarmUp implements InitializingBean {

    /** The sorts of scene take turns, because the JIT throws its work away when it meets a branch for the first time. */
    private static final List<String> SCENES = List.of("""
            {"blackHole": {"spin": 0.9, "cosmologicalConstant": 1e-4}, "image": {"width": 96, "height": 54}}""", """
            {"sky": {"source": "grid"}, "image": {"width": 96, "height": 54, "samples": 1, "bloom": 0}}""", """
            {"blackHole": {"spin": 0.95}, "image": {"width": 320, "height": 180}}""", """
            {"image": {"width": 400, "height": 225}}""");

    private static final int ROUNDS = 3;

    /** Its own, since the operator's limits are for callers and may be lower than these pictures. */
    private final RenderPlanner planner = new RenderPlanner(Limits.defaults());

    private final JsonMapper json;

    WarmUp(JsonMapper json) {
        this.json = json;
    }

    @Override
    public void afterPropertiesSet() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            for (String scene : SCENES) {
                render(json.readValue(scene, RenderRequest.class));
            }
        }
    }

    private void render(RenderRequest request) throws IOException {
        RenderPlan plan = planner.plan(request, List.of(), new Checks(), id -> Optional.empty());
        Film film = plan.scene().film();
        PngWriter png = new PngWriter(OutputStream.nullOutputStream(), film.width(), film.height(), Runnable::run);
        new Renderer(plan.scene(), plan.outputs(), Kernel.fastest(), Workers.CALLER).render(band -> {
            try {
                png.write(band.rgb());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        png.finish();
    }
}
