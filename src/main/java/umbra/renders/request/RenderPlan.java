package umbra.renders.request;

import java.util.List;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.spacetimes.SpacetimeFacts;

/**
 * A checked render, ready for the engine.
 *
 * @param request with its defaults filled in
 * @param coreSeconds the estimated work
 */
public record RenderPlan(
        RenderRequest request,
        Scene scene,
        List<RenderFormat> formats,
        Outputs outputs,
        Products products,
        SpacetimeFacts spacetime,
        double coreSeconds) {}
