/** Curves that researchers want of a scene: the shadow's outline and the profile of a line. */
@NullMarked
package umbra.engine.products;

import org.jspecify.annotations.NullMarked;
