package umbra.renders.request.products;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.observation.Visibilities;
import umbra.engine.products.LineProfiler;

/**
 * The checked products of a render. One that is null is not made.
 *
 * @param shadowPoints how many go round the outline
 * @param frequencies of the spectrum
 * @param baselines of the visibilities
 * @param coreSeconds their estimated work
 */
public record Products(
        @Nullable Integer shadowPoints,
        LineProfiler.@Nullable Line line,
        @Nullable List<Double> frequencies,
        @Nullable List<Visibilities.Baseline> baselines,
        double coreSeconds) {
    public static final Products NONE = new Products(null, null, null, null, 0);
}
