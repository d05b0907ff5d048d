/** Takes work from the queue, runs it, and stores its files. */
@NullMarked
package umbra.jobs.worker;

import org.jspecify.annotations.NullMarked;
