/** From a scene to pixels: the camera, tiles, sampling and glow. */
@NullMarked
package umbra.engine.render;

import org.jspecify.annotations.NullMarked;
