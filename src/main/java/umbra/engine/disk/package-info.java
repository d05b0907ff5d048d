/** The thin accretion disk as a source of light: its temperature, redshift and colour. */
@NullMarked
package umbra.engine.disk;

import org.jspecify.annotations.NullMarked;
