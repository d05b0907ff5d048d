/** The seam for what a telescope measures: each source turns rays into Stokes parameters. */
@NullMarked
package umbra.engine.stokes;

import org.jspecify.annotations.NullMarked;
