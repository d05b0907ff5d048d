/** Renders: the request, its defaults and checks, and the job that makes the files. */
@NullMarked
package umbra.renders;

import org.jspecify.annotations.NullMarked;
