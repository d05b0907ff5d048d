/** Binds a JSON body or a query to a request record, and finds all its errors. */
@NullMarked
package umbra.web.binding;

import org.jspecify.annotations.NullMarked;
