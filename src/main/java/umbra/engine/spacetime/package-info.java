/** The Kerr–Newman–(anti-)de Sitter metric, its horizons and its circular orbits. */
@NullMarked
package umbra.engine.spacetime;

import org.jspecify.annotations.NullMarked;
