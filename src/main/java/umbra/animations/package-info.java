/** Films: a render request whose numbers follow tracks, frame by frame. */
@NullMarked
package umbra.animations;

import org.jspecify.annotations.NullMarked;
