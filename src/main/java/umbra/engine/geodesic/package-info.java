/** The nine methods of Garnier 2023 for following a particle or a photon, behind {@link umbra.engine.geodesic.Integration}. */
@NullMarked
package umbra.engine.geodesic;

import org.jspecify.annotations.NullMarked;
