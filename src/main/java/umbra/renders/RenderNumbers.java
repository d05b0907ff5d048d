package umbra.renders;

import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import umbra.engine.render.Band;
import umbra.engine.render.Outputs;
import umbra.engine.render.Renderer;
import umbra.engine.sampling.RenderStats;
import umbra.engine.trace.mino.Kernel;
import umbra.jobs.JobContext;
import umbra.renders.request.RenderPlan;

/** Works out the numbers of a render's result, without its files and with no more tracing than they need. */
@Component
public record RenderNumbers(RenderJob job, JsonMapper json) {

    /** What is wanted besides the numbers that every render of a scene has. */
    public record Wanted(boolean picture, boolean fates) {}

    /** Planning a render and summing it up, and measuring a shadow. */
    private static final double SECONDS_PER_RESULT = 1e-3;

    private static final double SECONDS_PER_SHADOW = 5e-3;

    private static final Kernel KERNEL = Kernel.fastest();

    public static double coreSeconds(RenderPlan plan, Wanted wanted) {
        return SECONDS_PER_RESULT
                + (plan.products().shadowPoints() == null ? 0 : SECONDS_PER_SHADOW)
                + plan.products().coreSeconds()
                + (tracesPixels(plan, wanted) ? RenderCost.coreSeconds(plan.scene(), outputs(plan, wanted)) : 0);
    }

    private static boolean tracesPixels(RenderPlan plan, Wanted wanted) {
        return wanted.picture() || wanted.fates() || plan.scene().observation() != null;
    }

    private static Outputs outputs(RenderPlan plan, Wanted wanted) {
        return new Outputs(wanted.picture(), Set.of(), plan.outputs().units());
    }

    /**
     * The numbers by their dotted paths, in the result's order. The time is left out, since it is never the same twice,
     * and so is what was not counted.
     *
     * @param picture takes the bands, with 8-bit pixels if the picture is wanted
     */
    public Map<String, Number> of(RenderPlan plan, Wanted wanted, JobContext context, Consumer<Band> picture)
            throws IOException {
        RenderStats stats = new RenderStats();
        if (tracesPixels(plan, wanted)) {
            stats = new Renderer(plan.scene(), outputs(plan, wanted), KERNEL, JobWorkers.of(context, done -> done))
                    .render(picture);
            job.counted(stats);
        }
        ObjectNode result = json.valueToTree(job.conclude(plan, stats, Instant.now(), context));
        result.remove("seconds");
        if (!wanted.picture()) {
            result.remove("rays");
        }
        if (!tracesPixels(plan, wanted)) {
            result.remove("fates");
        }
        Map<String, Number> numbers = new LinkedHashMap<>();
        result.forEachEntry((name, value) -> collect(name, value, numbers));
        return numbers;
    }

    private static void collect(String path, JsonNode node, Map<String, Number> numbers) {
        if (node.isNumber()) {
            numbers.put(path, node.numberValue());
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(path + "." + i, node.get(i), numbers);
            }
        } else {
            node.forEachEntry((name, value) -> collect(path + "." + name, value, numbers));
        }
    }
}
