package umbra.jobs;

enum JobStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
