/** Umbra, a web service that renders black holes. */
@NullMarked
package umbra;

import org.jspecify.annotations.NullMarked;
