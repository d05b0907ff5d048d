/** The render request. Each record stands beside the resolver that checks it and fills in its defaults. */
@NullMarked
package umbra.renders.request;

import org.jspecify.annotations.NullMarked;
