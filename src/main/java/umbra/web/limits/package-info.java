/** The limits that an operator sets on requests. */
@NullMarked
package umbra.web.limits;

import org.jspecify.annotations.NullMarked;
