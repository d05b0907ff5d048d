package umbra.jobs.store;

import java.util.Optional;
import umbra.jobs.queue.WorkItem;
import umbra.web.problem.Problem;

/**
 * The writes in a work item's life. Each names the state that it starts from and says whether it took place, so a cancel, a
 * late run and a repeated run cannot undo one another.
 */
public interface Transitions {
    /** How many attempts have begun and were not handed back. */
    int tries(WorkItem item);

    /**
     * Begins a new attempt, unless the item has ended, is gone, or has a later claim.
     *
     * @param claim the version of the queue's entry, which rises each time that a worker takes it
     */
    Optional<Attempt> start(WorkItem item, long claim);

    /** Whether this attempt is still wanted. */
    boolean isCurrent(Attempt attempt);

    boolean progress(Attempt attempt, double fraction);

    boolean succeed(Attempt attempt, Outcome outcome);

    /** Fails the whole job. */
    boolean fail(Attempt attempt, Problem error);

    /** Gives the item up for another worker. It does not count as a try. */
    void handBack(Attempt attempt);
}
