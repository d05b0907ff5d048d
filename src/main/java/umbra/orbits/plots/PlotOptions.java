package umbra.orbits.plots;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has chosen for the plots.
 *
 * @param halfWidth in units of M
 */
public record PlotOptions(
        List<Viewpoint> views,
        @Nullable String title,
        @Nullable Double halfWidth) {

    public enum Viewpoint {
        ABOVE,
        SIDE,
        PERSPECTIVE
    }

    String titleOr(String own) {
        return title != null ? title : own;
    }
}
