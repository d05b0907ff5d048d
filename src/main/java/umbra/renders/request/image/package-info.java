/** The size and finish of a render's picture, and the formats of its files. */
@NullMarked
package umbra.renders.request.image;

import org.jspecify.annotations.NullMarked;
