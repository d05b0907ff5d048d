/** Traces rays by the paper's methods, which are slow and serve for comparison. */
@NullMarked
package umbra.engine.trace.reference;

import org.jspecify.annotations.NullMarked;
