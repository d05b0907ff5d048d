/** The hole as callers name it, and what its spacetime is like. */
@NullMarked
package umbra.spacetimes;

import org.jspecify.annotations.NullMarked;
