/** The disk's part of a render request, and its resolvers. */
@NullMarked
package umbra.renders.request.disk;

import org.jspecify.annotations.NullMarked;
