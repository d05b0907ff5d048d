package umbra.renders.request;

import org.jspecify.annotations.Nullable;

/**
 * The checked products of a render. One that is null is not made.
 *
 * @param shadowPoints how many go round the outline
 * @param coreSeconds their estimated work
 */
public record Products(
        @Nullable Integer shadowPoints, @Nullable Line line, double coreSeconds) {

    public record Line(double emissivityIndex, int bins) {}
}
