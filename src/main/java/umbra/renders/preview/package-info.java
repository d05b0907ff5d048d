/** Previews and single rays, which are made at once, with no job. */
@NullMarked
package umbra.renders.preview;

import org.jspecify.annotations.NullMarked;
