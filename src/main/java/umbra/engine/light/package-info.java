/** The seam for sources of light: each records what rays see of it, and shades that into linear light. */
@NullMarked
package umbra.engine.light;

import org.jspecify.annotations.NullMarked;
