package umbra.jobs;

import umbra.web.validation.Words;

/** Jobs queue by size, and each size has workers of its own, so that a long job never keeps a short one waiting. */
public enum SizeClass {
    SMALL,
    MEDIUM,
    LARGE;

    public static SizeClass of(double coreSeconds) {
        return coreSeconds <= 1 ? SMALL : coreSeconds <= 30 ? MEDIUM : LARGE;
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
