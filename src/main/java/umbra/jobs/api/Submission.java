package umbra.jobs.api;

import umbra.jobs.JobKind;
import umbra.jobs.ResultFile;
import umbra.web.Input;

/**
 * A controller's way to submit a job, as a parameter beside the {@link Input}. It responds as the caller's headers ask.
 *
 * @param <Q> the request type of a {@link JobKind} bean
 */
public interface Submission<Q> {
    /** Whether the caller asked for this one of the kind's direct files as the response. The job must then make it. */
    boolean wants(ResultFile file);

    /**
     * Stores and queues the job.
     *
     * @param input what the caller sent, with its warnings
     * @param request the request with its defaults filled in
     * @param coreSeconds the estimated work, which chooses the job's lane and must be within the limit
     */
    DeferredJobResponse submit(Input<Q> input, Q request, double coreSeconds);
}
