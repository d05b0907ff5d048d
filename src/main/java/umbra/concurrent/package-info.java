/** Thread pools, scheduled tasks and the clock. */
@NullMarked
package umbra.concurrent;

import org.jspecify.annotations.NullMarked;
