package umbra.orbits.plots;

import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.PlotPoints;

/** One run, as the plot of the paths needs it. {@code start} is its index. */
public record PlottedPath(int start, Geodesic geodesic, Method method, Ending ending, PlotPoints plotPoints) {}
