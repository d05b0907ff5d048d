/** Finds how much gas gives a frame a certain flux. */
@NullMarked
package umbra.engine.flux;

import org.jspecify.annotations.NullMarked;
