/** Ready-made requests, one a file under {@code presets/<kind>/} in the resources. */
@NullMarked
package umbra.presets;

import org.jspecify.annotations.NullMarked;
