/** The render request, and the resolvers that span its parts. Each part has a package, with its record and its resolver. */
@NullMarked
package umbra.renders.request;

import org.jspecify.annotations.NullMarked;
