package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.observation.Telescope;
import umbra.engine.observation.Visibilities;
import umbra.engine.products.LineProfiler;
import umbra.engine.scene.Scene;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.renders.request.disk.DiskRequest;
import umbra.web.problem.ValidationErrors;

/** Fills in and checks the products. */
public final class ProductsResolver {
    public static final String SHADOW = "/products/shadow";
    public static final String LINE_PROFILE = "/products/lineProfile";

    private static final int DEFAULT_POINTS = 720;

    private final ResolveContext context;
    private final ValidationErrors errors;

    public ProductsResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    public Resolved<Optional<ProductsRequest>, Products> resolve(RenderRequest request, Scene scene) {
        ProductsRequest given = request.products();
        if (given == null) {
            return new Resolved<>(Optional.empty(), new Products(null, null, null, null, 0));
        }
        Integer points = shadowPoints(given.shadow(), scene);
        Resolved<ProductsRequest.LineProfile, LineProfiler.Line> line = new LineResolver(context)
                .resolve(given.lineProfile(), requireNonNullElse(request.disk(), DiskRequest.EMPTY), scene);
        ObservedProductsResolver observed = new ObservedProductsResolver(scene, errors);
        Resolved<ProductsRequest.Spectrum, List<Double>> spectrum = observed.spectrum(given.spectrum());
        Resolved<ProductsRequest.Visibilities, List<Visibilities.Baseline>> visibilities =
                observed.visibilities(given.visibilities());
        ProductsRequest echo = new ProductsRequest(
                points == null ? given.shadow() : new ProductsRequest.Shadow(points),
                line == null ? given.lineProfile() : line.request(),
                spectrum == null ? null : spectrum.request(),
                visibilities == null ? null : visibilities.request());
        double coreSeconds = (line == null ? 0 : LineProfiler.coreSeconds(scene.geometry(), line.value()))
                + (spectrum == null
                        ? 0
                        : Telescope.spectrumSeconds(scene, spectrum.value().size()))
                + (visibilities == null
                        ? 0
                        : Visibilities.coreSeconds(
                                scene.image(), visibilities.value().size()));
        return new Resolved<>(
                Optional.of(echo),
                new Products(
                        points,
                        line == null ? null : line.value(),
                        spectrum == null ? null : spectrum.value(),
                        visibilities == null ? null : visibilities.value(),
                        coreSeconds));
    }

    private @Nullable Integer shadowPoints(ProductsRequest.@Nullable Shadow given, Scene scene) {
        if (given == null) {
            return null;
        }
        if (!scene.lensing()) {
            errors.noEffect(given, SHADOW, "lensing is false, so there is no hole");
            return null;
        }
        if (scene.spacetime().eventHorizon().isEmpty()) {
            errors.reject(
                    SHADOW,
                    "a naked singularity has no event horizon, and so casts no shadow; leave shadow out and read the"
                            + " layer fate, or use a smaller spin or charge");
            return null;
        }
        if (scene.camera().isMoving()) {
            errors.reject(
                    SHADOW,
                    "the shadow's outline and sizes are those that a camera at rest sees; leave shadow out and read the layer fate, or leave the camera's velocity or ride out");
            return null;
        }
        return requireNonNullElse(given.points(), DEFAULT_POINTS);
    }
}
