/** What the resolvers of a render request share. */
@NullMarked
package umbra.renders.request.context;

import org.jspecify.annotations.NullMarked;
