/** From a start and a method to a trajectory, with its drifts and frequencies. */
@NullMarked
package umbra.engine.orbit;

import org.jspecify.annotations.NullMarked;
