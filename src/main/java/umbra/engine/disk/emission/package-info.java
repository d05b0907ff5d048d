/** The disk's light where rays cross it: in colour for a picture, and as Stokes parameters for a telescope. */
@NullMarked
package umbra.engine.disk.emission;

import org.jspecify.annotations.NullMarked;
