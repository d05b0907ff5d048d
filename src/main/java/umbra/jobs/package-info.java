/** The queue and a job's life, from submission to expiry. Knows no physics. */
@NullMarked
package umbra.jobs;

import org.jspecify.annotations.NullMarked;
