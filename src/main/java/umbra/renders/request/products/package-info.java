/** The curves that a render request asks for besides its picture. */
@NullMarked
package umbra.renders.request.products;

import org.jspecify.annotations.NullMarked;
