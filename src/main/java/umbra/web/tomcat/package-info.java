/** Tomcat's configuration. */
@NullMarked
package umbra.web.tomcat;

import org.jspecify.annotations.NullMarked;
