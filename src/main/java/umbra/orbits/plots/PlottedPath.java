package umbra.orbits.plots;

import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.PlotPoints;

/**
 * One run, as the plots need it.
 *
 * @param start its index
 * @param label what the legend calls it, if the plot is not to choose
 */
public record PlottedPath(
        int start,
        Geodesic geodesic,
        Method method,
        Ending ending,
        PlotPoints plotPoints,
        @Nullable String label) {}
