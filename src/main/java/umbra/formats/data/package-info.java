/** Writers of tables and arrays: CSV, npz and FITS. */
@NullMarked
package umbra.formats.data;

import org.jspecify.annotations.NullMarked;
