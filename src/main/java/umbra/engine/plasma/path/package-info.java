/** Where a ray goes in one step, and what the gas there sees of it. */
@NullMarked
package umbra.engine.plasma.path;

import org.jspecify.annotations.NullMarked;
