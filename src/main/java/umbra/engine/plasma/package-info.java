/** Glowing gas as a source of light: radiative transfer along each ray. */
@NullMarked
package umbra.engine.plasma;

import org.jspecify.annotations.NullMarked;
