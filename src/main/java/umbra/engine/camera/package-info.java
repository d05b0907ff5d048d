/** Where the camera is, how it is turned, and how a pixel becomes a ray. */
@NullMarked
package umbra.engine.camera;

import org.jspecify.annotations.NullMarked;
