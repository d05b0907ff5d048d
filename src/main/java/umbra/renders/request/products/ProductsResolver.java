package umbra.renders.request.products;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.observation.Telescope;
import umbra.engine.observation.Visibilities;
import umbra.engine.products.LineProfiler;
import umbra.engine.scene.Scene;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.DiskRequest;
import umbra.web.validation.RecordBuilder;

/** Fills in and checks the products. */
public record ProductsResolver(ResolveContext context, Scene scene) {
    public static final String SHADOW = "/products/shadow";
    public static final String LINE_PROFILE = "/products/lineProfile";

    private static final int DEFAULT_POINTS = 720;

    public Products resolve(RecordBuilder<ProductsRequest> request, DiskRequest disk) {
        Integer points = request.nestedIfGiven(ProductsRequest::shadow)
                .map(this::shadowPoints)
                .orElse(null);
        LineProfiler.Line line = request.nestedIfGiven(ProductsRequest::lineProfile)
                .map(given -> new LineResolver(context, scene).resolve(given, disk))
                .orElse(null);
        ObservedProductsResolver observed = new ObservedProductsResolver(scene, context.errors());
        List<Double> frequencies = request.nestedIfGiven(ProductsRequest::spectrum)
                .map(observed::spectrum)
                .orElse(null);
        List<Visibilities.Baseline> baselines = request.nestedIfGiven(ProductsRequest::visibilities)
                .map(observed::visibilities)
                .orElse(null);
        double coreSeconds = (line == null ? 0 : LineProfiler.coreSeconds(scene.geometry(), line))
                + (frequencies == null ? 0 : Telescope.spectrumSeconds(scene, frequencies.size()))
                + (baselines == null ? 0 : Visibilities.coreSeconds(scene.image(), baselines.size()));
        return new Products(points, line, frequencies, baselines, coreSeconds);
    }

    private @Nullable Integer shadowPoints(RecordBuilder<ProductsRequest.Shadow> request) {
        if (!scene.lensing()) {
            context.noEffect(request, SHADOW, "lensing is false, so there is no hole");
            return null;
        }
        if (scene.spacetime().eventHorizon().isEmpty()) {
            context.reject(
                    SHADOW,
                    "a naked singularity has no event horizon, and so casts no shadow; leave shadow out and read the"
                            + " layer fate, or use a smaller spin or charge");
            return null;
        }
        if (scene.camera().isMoving()) {
            context.reject(
                    SHADOW,
                    "the shadow's outline and sizes are those that a camera at rest sees; leave shadow out and read the layer fate, or leave the camera's velocity or ride out");
            return null;
        }
        return request.fill(ProductsRequest.Shadow::points, DEFAULT_POINTS);
    }
}
