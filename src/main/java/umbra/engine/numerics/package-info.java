/** The numerical tools that no library gives. */
@NullMarked
package umbra.engine.numerics;

import org.jspecify.annotations.NullMarked;
