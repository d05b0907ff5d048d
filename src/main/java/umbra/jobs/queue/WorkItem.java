package umbra.jobs.queue;

/** What an entry of the queue stands for: one part of a job, or the job itself, which joins the parts if it has any. */
public record WorkItem(String jobId, int part) {
    private static final int WHOLE = -1;

    public static WorkItem whole(String jobId) {
        return new WorkItem(jobId, WHOLE);
    }

    public static WorkItem ofEntry(String entry) {
        int slash = entry.indexOf('/');
        return slash < 0
                ? whole(entry)
                : new WorkItem(entry.substring(0, slash), Integer.parseInt(entry.substring(slash + 1)));
    }

    public boolean isPart() {
        return part != WHOLE;
    }

    String entry() {
        return isPart() ? jobId + "/" + part : jobId;
    }
}
