/** The rules of request fields, and the errors and warnings of one request. */
@NullMarked
package umbra.web.validation;

import org.jspecify.annotations.NullMarked;
