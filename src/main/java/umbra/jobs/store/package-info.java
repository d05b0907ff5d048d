/** The tables of jobs and parts, and their transitions. */
@NullMarked
package umbra.jobs.store;

import org.jspecify.annotations.NullMarked;
