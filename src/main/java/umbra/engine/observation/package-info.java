/** A scene as a telescope measures it, whatever its source of light: pixels in janskys, the beam, spectra and visibilities. */
@NullMarked
package umbra.engine.observation;

import org.jspecify.annotations.NullMarked;
