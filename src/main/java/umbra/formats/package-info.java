/** Writers of result files. They know no feature. */
@NullMarked
package umbra.formats;

import org.jspecify.annotations.NullMarked;
