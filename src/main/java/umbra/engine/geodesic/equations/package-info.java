/** The differential equations of each of the paper's methods. */
@NullMarked
package umbra.engine.geodesic.equations;

import org.jspecify.annotations.NullMarked;
