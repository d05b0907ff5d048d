/** Error responses (RFC 9457). */
@NullMarked
package umbra.web.problem;

import org.jspecify.annotations.NullMarked;
