/** What orbits with the disk's gas: hot spots, spirals and turbulence. */
@NullMarked
package umbra.engine.disk.features;

import org.jspecify.annotations.NullMarked;
