/** Saves most of a picture's rays, by tracing a coarse lattice and interpolating wherever that is smooth. */
@NullMarked
package umbra.engine.interpolation;

import org.jspecify.annotations.NullMarked;
