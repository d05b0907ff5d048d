/** From where a ray ended to the light that it carries: the disk and the sky. */
@NullMarked
package umbra.engine.shading;

import org.jspecify.annotations.NullMarked;
