/** Error responses (RFC 9457), and the errors of one request. */
@NullMarked
package umbra.web.problem;

import org.jspecify.annotations.NullMarked;
