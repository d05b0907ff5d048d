/** Reads a JSON body or a query into a request record, and finds all its faults. */
@NullMarked
package umbra.web.input;

import org.jspecify.annotations.NullMarked;
