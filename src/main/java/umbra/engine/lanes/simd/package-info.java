/** The lanes' operations in vectors. */
@NullMarked
package umbra.engine.lanes.simd;

import org.jspecify.annotations.NullMarked;
