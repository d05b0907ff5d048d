/** The pictures of an orbit job: the paths and the drifts. */
@NullMarked
package umbra.orbits.plots;

import org.jspecify.annotations.NullMarked;
