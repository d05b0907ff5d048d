/** An observer in free fall, on through the event horizon. */
@NullMarked
package umbra.engine.ride;

import org.jspecify.annotations.NullMarked;
