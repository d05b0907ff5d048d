/** The physics, in plain Java and in units where G = c = M = 1. It reads no files and starts no threads. */
@NullMarked
package umbra.engine;

import org.jspecify.annotations.NullMarked;
