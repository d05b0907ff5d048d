/** The fast tracer's arithmetic in vectors. Only {@code simd} packages need the Vector API. */
@NullMarked
package umbra.engine.trace.mino.simd;

import org.jspecify.annotations.NullMarked;
