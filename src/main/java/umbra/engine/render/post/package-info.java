/** What follows shading: bloom, blur, tone mapping and labels. */
@NullMarked
package umbra.engine.render.post;

import org.jspecify.annotations.NullMarked;
