/** The display chain, from linear light to pixels: tone mapping, bloom, labels and encoding. */
@NullMarked
package umbra.engine.display;

import org.jspecify.annotations.NullMarked;
