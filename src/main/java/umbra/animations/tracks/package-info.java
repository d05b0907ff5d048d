/** Keyframes: which numbers of a render request change in a film, and how. */
@NullMarked
package umbra.animations.tracks;

import org.jspecify.annotations.NullMarked;
