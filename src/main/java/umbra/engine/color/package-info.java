/** From a temperature to a colour on a screen. */
@NullMarked
package umbra.engine.color;

import org.jspecify.annotations.NullMarked;
