package umbra.renders.request;

import static java.util.Objects.requireNonNull;

import java.util.List;
import umbra.engine.display.PixelFormat;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.renders.request.image.RenderFormat;
import umbra.renders.request.products.Products;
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
        double coreSeconds) {

    public PixelFormat pixels(RenderFormat format) {
        return format.pixels(requireNonNull(request.image()), scene.background().transparent());
    }
}
