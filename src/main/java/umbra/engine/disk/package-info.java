/** The thin accretion disk: how its gas moves, how hot and how opaque it is, and its redshift. */
@NullMarked
package umbra.engine.disk;

import org.jspecify.annotations.NullMarked;
