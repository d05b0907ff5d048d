/** The rules of request fields, and how their values are written in messages. */
@NullMarked
package umbra.web.validation;

import org.jspecify.annotations.NullMarked;
