/** Writers of pictures, and their metadata. */
@NullMarked
package umbra.formats.image;

import org.jspecify.annotations.NullMarked;
