/** Describes the routes and their records in OpenAPI. */
@NullMarked
package umbra.web.openapi;

import org.jspecify.annotations.NullMarked;
