/** Writes a render's pictures and layers. */
@NullMarked
package umbra.renders.output;

import org.jspecify.annotations.NullMarked;
