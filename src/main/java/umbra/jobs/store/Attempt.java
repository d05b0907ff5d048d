package umbra.jobs.store;

import umbra.jobs.queue.WorkItem;

/**
 * One start of a work item.
 *
 * @param row the job as it was at this start
 * @param number counts the item's starts. Only the latest may write
 * @param tries counts those that were not handed back, so all but this one were lost with their workers
 */
public record Attempt(WorkItem item, JobRepository.Row row, int number, int tries) {
    public String jobId() {
        return item.jobId();
    }

    public boolean joins() {
        return !item.isPart() && row.isSplit();
    }

    public String key(String fileName) {
        return StoredFile.key(item, number, fileName);
    }
}
