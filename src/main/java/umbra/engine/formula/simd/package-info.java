/** The lanes' operations in vectors. */
@NullMarked
package umbra.engine.formula.simd;

import org.jspecify.annotations.NullMarked;
