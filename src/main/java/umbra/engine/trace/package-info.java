/** Follows rays backwards from an observer to where they end. */
@NullMarked
package umbra.engine.trace;

import org.jspecify.annotations.NullMarked;
