/** The sky of a render request. */
@NullMarked
package umbra.renders.request.sky;

import org.jspecify.annotations.NullMarked;
