/** The sky as a source of light: stars, a grid and filtered textures. */
@NullMarked
package umbra.engine.sky;

import org.jspecify.annotations.NullMarked;
