/** Plots as SVG: a figure holds panels, and a panel draws between two axes. */
@NullMarked
package umbra.formats.plot;

import org.jspecify.annotations.NullMarked;
