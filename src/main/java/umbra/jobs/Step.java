package umbra.jobs;

/** What an entry of the queue stands for: one part of a job, or the job itself, which joins the parts if it has any. */
record Step(String jobId, int part) {
    private static final int WHOLE = -1;

    static Step whole(String jobId) {
        return new Step(jobId, WHOLE);
    }

    static Step ofEntry(String entry) {
        int slash = entry.indexOf('/');
        return slash < 0
                ? whole(entry)
                : new Step(entry.substring(0, slash), Integer.parseInt(entry.substring(slash + 1)));
    }

    boolean isPart() {
        return part != WHOLE;
    }

    String entry() {
        return isPart() ? jobId + "/" + part : jobId;
    }
}
