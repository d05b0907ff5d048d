/** The render loop of stills and films: tiles in bands, their layers, and the blur. */
@NullMarked
package umbra.engine.render;

import org.jspecify.annotations.NullMarked;
