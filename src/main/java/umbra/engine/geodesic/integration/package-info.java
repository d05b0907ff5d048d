/** Integrates a geodesic by one of the paper's methods: solvers, schemes, step sizes and stops. */
@NullMarked
package umbra.engine.geodesic.integration;

import org.jspecify.annotations.NullMarked;
