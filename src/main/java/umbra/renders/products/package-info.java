/** A render's further results, each a table and a plot: the shadow's outline and the line profile. */
@NullMarked
package umbra.renders.products;

import org.jspecify.annotations.NullMarked;
