/** The equation of radiative transfer, solved over one step of a ray. */
@NullMarked
package umbra.engine.plasma.transfer;

import org.jspecify.annotations.NullMarked;
