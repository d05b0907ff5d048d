/** The camera of a render request: its place, its projection, and its velocity or ride. */
@NullMarked
package umbra.renders.request.camera;

import org.jspecify.annotations.NullMarked;
