/** The queue: its entries, their fair order, and signals between nodes. */
@NullMarked
package umbra.jobs.queue;

import org.jspecify.annotations.NullMarked;
