/** Keeps traced rays, so that a film's frames can be shaded without tracing them again. */
@NullMarked
package umbra.engine.render.animation;

import org.jspecify.annotations.NullMarked;
