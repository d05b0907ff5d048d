/** Reads a picture file into a texture, as a viewer would show it. */
@NullMarked
package umbra.skies.pictures;

import org.jspecify.annotations.NullMarked;
