package umbra.jobs;

import umbra.web.validation.Words;

/** Each size of job has a lane, which is a queue and workers of its own, so that no short job waits for a long one. */
public enum SizeClass {
    SMALL(1),
    MEDIUM(30),
    LARGE(Double.POSITIVE_INFINITY);

    private final double maxCoreSeconds;

    SizeClass(double maxCoreSeconds) {
        this.maxCoreSeconds = maxCoreSeconds;
    }

    static SizeClass of(double coreSeconds) {
        return coreSeconds <= SMALL.maxCoreSeconds ? SMALL : coreSeconds <= MEDIUM.maxCoreSeconds ? MEDIUM : LARGE;
    }

    public double maxCoreSeconds() {
        return maxCoreSeconds;
    }

    public SizeClass larger() {
        return this == SMALL ? MEDIUM : LARGE;
    }

    public String table() {
        return "queue_" + Words.of(this);
    }

    public int jobsAtOnce(JobSettings.Workers workers) {
        return switch (this) {
            case SMALL -> workers.smallJobs();
            case MEDIUM -> workers.mediumJobs();
            case LARGE -> workers.largeJobs();
        };
    }
}
