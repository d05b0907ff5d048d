/** Chooses and traces the rays of a tile, and keeps what they saw for a film's later frames. */
@NullMarked
package umbra.engine.sampling;

import org.jspecify.annotations.NullMarked;
