/** The plasma of a render request. */
@NullMarked
package umbra.renders.request.plasma;

import org.jspecify.annotations.NullMarked;
