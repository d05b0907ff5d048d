/** Orbit jobs: the paths of particles and light, by one method or by several. */
@NullMarked
package umbra.orbits;

import org.jspecify.annotations.NullMarked;
