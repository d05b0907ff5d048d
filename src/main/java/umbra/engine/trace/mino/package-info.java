/** The fast tracer, which integrates packets of rays in Mino time. */
@NullMarked
package umbra.engine.trace.mino;

import org.jspecify.annotations.NullMarked;
