/** Models of the gas: how it moves, and what it emits and absorbs. */
@NullMarked
package umbra.engine.plasma.gas;

import org.jspecify.annotations.NullMarked;
