package umbra.orbits.plots;

import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Method;
import umbra.engine.orbit.Sketch;

/** One run, as the plot of the paths needs it. {@code start} is its index. */
public record Track(int start, Geodesic geodesic, Method method, Ending ending, Sketch sketch) {}
