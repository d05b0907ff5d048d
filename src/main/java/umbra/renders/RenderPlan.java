package umbra.renders;

import java.util.List;
import umbra.engine.render.Outputs;
import umbra.engine.render.Scene;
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
        List<Format> formats,
        Outputs outputs,
        Products products,
        SpacetimeFacts spacetime,
        double coreSeconds) {}
