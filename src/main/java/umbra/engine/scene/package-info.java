/** All that a picture depends on, as immutable values. */
@NullMarked
package umbra.engine.scene;

import org.jspecify.annotations.NullMarked;
