/** Runs the programs of {@code engine.formula} on an OpenCL device. */
@NullMarked
package umbra.gpu;

import org.jspecify.annotations.NullMarked;
