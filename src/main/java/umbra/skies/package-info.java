/** Uploaded skies: their routes, their storage, and the memory that their pixels take. */
@NullMarked
package umbra.skies;

import org.jspecify.annotations.NullMarked;
