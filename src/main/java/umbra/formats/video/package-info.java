/** Writers of videos, frame by frame. */
@NullMarked
package umbra.formats.video;

import org.jspecify.annotations.NullMarked;
