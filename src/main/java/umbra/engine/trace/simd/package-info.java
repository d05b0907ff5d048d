/** The only code that needs the Vector API. It is loaded by name, so a JVM without that module never sees it. */
@NullMarked
package umbra.engine.trace.simd;

import org.jspecify.annotations.NullMarked;
