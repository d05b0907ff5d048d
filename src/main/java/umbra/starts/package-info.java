/** Where and how a particle starts, as orbits and rides take it, with its checks. */
@NullMarked
package umbra.starts;

import org.jspecify.annotations.NullMarked;
