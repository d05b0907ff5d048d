/** Receives request bodies and uploads, within their limits. */
@NullMarked
package umbra.web.body;

import org.jspecify.annotations.NullMarked;
